terraform {
  required_providers {
    coreplan = { source = "terraform.local/network/coreplan" }
  }
}
