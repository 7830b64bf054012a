run "first_year" {
  assert {
    condition     = coreplan_network.site.cores == tolist(["offices", "works"])
    error_message = "The cores have moved."
  }
}

run "second_year" {
  variables {
    more_files = ["archive.yaml"]
  }

  assert {
    condition     = coreplan_network.site.total_cost == 80 && length(coreplan_network.site.changes.retired_cables) == 0
    error_message = "The archive should need one new cable, and nothing else."
  }

  assert {
    condition     = terraform_data.port["offices port 3"].input == "archive"
    error_message = "The archive has taken a port that was in use."
  }
}
