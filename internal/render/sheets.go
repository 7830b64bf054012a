package render

import (
	"encoding/csv"
	"regexp"
	"strconv"
	"strings"

	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/placement"
	"terraform-provider-coreplan/internal/results"
)

// Bill is the bill of materials as CSV.
func Bill(plan *placement.Plan) string {
	rows := [][]string{{"kind", "item", "quantity", "length", "cost"}}
	for _, line := range results.BillOf(plan) {
		rows = append(rows, []string{line.Kind, asText(line.Item), strconv.Itoa(line.Quantity), line.Length.String(), line.Cost.String()})
	}
	return sheet(rows)
}

// Schedule is CSV with a row for each cable. Its error is a [*placement.LimitError], for routes that are too long to list.
func Schedule(plan *placement.Plan) (string, error) {
	routes := make([]string, len(plan.Runs))
	bytes := 0
	var names []string
	plan.Routes(func(run int, route []int32) bool {
		names = names[:0]
		for _, v := range route {
			names = append(names, plan.Network.Switches[v].Name)
		}
		routes[run] = asText(strings.Join(names, " > "))
		bytes += len(routes[run])
		return bytes <= document.MaxBytes
	})
	if bytes > document.MaxBytes {
		return "", &placement.LimitError{Reason: document.Say("The routes of the schedule take more than %d MiB, which is the limit. Plan the network in parts, or with more cores.", document.MaxBytes>>20)}
	}
	rows := [][]string{{"switch", "core", "role", "status", "type", "distance", "cost", "route"}}
	for i, run := range plan.Runs {
		member, core := plan.Names(run)
		rows = append(rows, []string{
			asText(member), asText(core), either(run.Backup, "backup", "primary"), either(run.Kept, "kept", "new"),
			asText(plan.TypeOf(run)), run.Distance.String(), run.Cost.String(), routes[i],
		})
	}
	return sheet(rows), nil
}

// formulaStart is where a spreadsheet could begin a formula. In some countries a semicolon
// ends a cell, and in East Asia the full-width signs serve as the plain ones do.
var formulaStart = regexp.MustCompile(`(^|;)([\s\p{Zs}]*"*[-+=@－＋＝＠])`)

// asText keeps a name from being read as a formula.
func asText(name string) string {
	name = document.Printable(name)
	startsPlainly := name == "" || 'A' <= name[0] && name[0] <= 'z'
	if startsPlainly && !strings.Contains(name, ";") { // the usual case, quickly
		return name
	}
	return formulaStart.ReplaceAllString(name, "$1'$2")
}

func sheet(rows [][]string) string {
	var out strings.Builder
	_ = csv.NewWriter(&out).WriteAll(rows) // a builder takes all that is written to it
	return out.String()
}

// ForFile marks a sheet as UTF-8 if it is not all ASCII, since Excel would take it for another encoding.
func ForFile(sheet string) string { return either(isASCII(sheet), "", "\ufeff") + sheet }
