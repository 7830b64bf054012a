package render

import (
	"encoding/csv"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"terraform-provider-coreplan/internal/decimal"
	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/placement/named"
	"terraform-provider-coreplan/internal/results"
)

// Bill is the bill of materials as CSV.
func Bill(plan *named.Plan) string {
	rows := [][]string{{"kind", "item", "quantity", "length", "cost"}}
	for _, line := range results.BillOf(plan) {
		rows = append(rows, []string{line.Kind, asText(line.Item), strconv.Itoa(line.Quantity), line.Length.String(), line.Cost.String()})
	}
	return sheet(rows)
}

// Order is the order as CSV.
func Order(plan *named.Plan) string {
	rows := [][]string{{"kind", "item", "quantity", "unit", "unit_price", "amount"}}
	for _, line := range results.OrderOf(plan) {
		rows = append(rows, []string{line.Kind, asText(line.Item), line.Quantity.String(), line.Unit, line.UnitPrice.String(), line.Amount.String()})
	}
	return sheet(rows)
}

// Schedule is CSV with a row for each cable, and then for each trunk. Its error is a [*diagnose.LimitError], for routes that are too long to list.
func Schedule(plan *named.Plan) (string, error) {
	cables := make([][]string, len(plan.Runs))
	err := plan.NameRoutes(plan.RunRoutes, func(i int, route []string) {
		run := plan.Runs[i]
		cables[i] = scheduleRow(route, run.Use().String(), run.Kept, plan.TypeOf(run), run.Distance, run.Cost)
	})
	if err != nil {
		return "", err
	}
	trunks := make([][]string, len(plan.Trunks))
	err = plan.NameRoutes(plan.TrunkRoutes, func(i int, route []string) {
		trunk := plan.Trunks[i]
		trunks[i] = scheduleRow(route, named.AsTrunk.String(), trunk.Kept, trunk.Type, trunk.Distance, trunk.Cost)
	})
	if err != nil {
		return "", err
	}
	header := [][]string{{"switch", "core", "role", "status", "type", "distance", "cost", "route"}}
	return sheet(slices.Concat(header, cables, trunks)), nil
}

func scheduleRow(route []string, role string, kept bool, cableType string, distance, cost decimal.Decimal) []string {
	return []string{
		asText(route[0]), asText(route[len(route)-1]), role, either(kept, "kept", "new"),
		asText(cableType), distance.String(), cost.String(), asText(strings.Join(route, " > ")),
	}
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
