# Five switches are nearest to north, but it has four ports. So gw goes to south.
data "coreplan_placement" "floors" {
  switches  = csvdecode(file("${path.module}/floors.csv"))
  min_cores = 2
}

output "members" {
  value = { for core, details in data.coreplan_placement.floors.core_details : core => details.members }
}
