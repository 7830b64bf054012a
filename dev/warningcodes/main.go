// Warningcodes writes the page that lists the code of each warning.
package main

import (
	"fmt"
	"strings"

	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/warning"
)

// opening has quotes in place of backquotes, which a raw string cannot hold.
const opening = `---
page_title: "Warnings"
---

# Warnings

Each warning has a code, which lasts from release to release. [Into Terraform](terraform.md#refusing-a-bad-edit) shows how a pipeline uses them.

- A terminal, a Terraform plan and the page show the first %d warnings of each code, and count the rest. The result 'warnings' lists the first %d, and then counts the rest.
- 'ignore_warnings' passes over the codes that it lists, everywhere.
- 'strict' makes any other warning an error, with exit status 1. A later release may add warnings, which 'strict' then refuses.
- '%s' and '%s' come from 'coreplan_network' itself. They are never errors, and are not in the result.

| Code | Means | Remedy |
|---|---|---|
`

func main() {
	fmt.Printf(strings.ReplaceAll(opening, "'", "`"), document.MostShown, document.MostListed, warning.UnreadBuiltPlan, warning.ForgottenPlan)
	for code := range warning.Count {
		d := code.Declaration()
		fmt.Printf("| `%s` | %s | %s |\n", d.Name, d.Meaning, d.Remedy)
	}
}
