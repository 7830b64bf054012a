// Package e2e tests coreplan as a user meets it: installed by make into an empty
// home, under the real Terraform, with the examples and the commands of the docs.
package e2e
