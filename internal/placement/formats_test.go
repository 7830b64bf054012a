package placement_test

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"golang.org/x/text/encoding/unicode"
	"pgregory.net/rapid"

	"terraform-provider-coreplan/internal/placement"
	"terraform-provider-coreplan/internal/render"
)

// row is a switch. Switches are named 1 to n, as the numeric format has them.
type row struct {
	name, parent   int
	distance, cost string
}

func each(rows []row, separator string, write func(row) string) string {
	var lines []string
	for _, r := range rows {
		if line := write(r); line != "" {
			lines = append(lines, line)
		}
	}
	return strings.Join(lines, separator)
}

// uplinks writes each row that has a parent. format gets the name, the parent and the distance.
func uplinks(rows []row, separator, format string) string {
	return each(rows, separator, func(r row) string {
		if r.parent == 0 {
			return ""
		}
		return fmt.Sprintf(format, r.name, r.parent, r.distance)
	})
}

func costs(rows []row, separator, format string) string {
	return each(rows, separator, func(r row) string { return fmt.Sprintf(format, r.name, r.cost) })
}

// whole writes each row. format gets the name, the parent or "", the distance and the cost.
func whole(rows []row, separator, format string) string {
	return each(rows, separator, func(r row) string {
		return fmt.Sprintf(format, r.name, strings.TrimPrefix(fmt.Sprint(r.parent), "0"), r.distance, r.cost)
	})
}

func nested(rows []row, parent int) string {
	return "{" + each(rows, ", ", func(r row) string {
		if r.parent != parent {
			return ""
		}
		return fmt.Sprintf("%d: {distance: %s, upgrade_cost: %s, children: %s}", r.name, r.distance, r.cost, nested(rows, r.name))
	}) + "}"
}

// writeEveryWay returns texts by the name of their format. ordered is by name.
func writeEveryWay(ordered, rows []row) map[string]string {
	european := "Switches\r\n\r\nNAME;Parent;Distance;Upgrade Cost\r\n" + strings.ReplaceAll(whole(rows, "\r\n", "%d; %s ;%s;\"%s\""), ".", ",")
	utf16, _ := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(strings.ReplaceAll(european, ";", "\t"))
	return map[string]string{
		"map":    "switches:\n" + whole(rows, "\n", "  %d: {parent: %s , distance: %s, upgrade_cost: %s}"),
		"list":   "switches:\n" + whole(rows, "\n", "- name: %d\n  parent: '%s'\n  distance: %s\n  upgradeCost: %s"),
		"nested": "switches: " + nested(rows, 0),
		"links": "switches: {" + costs(rows, ", ", "%d: {upgrade_cost: %s}") + "}\n" +
			"links: [" + uplinks(rows, ", ", "{from: %d, to: %d, distance: %s}, {to: %[1]d, from: %[2]d, distance: 99}") + "]",
		"JSON": `{"switches": {` + whole(rows, ",", `"%d": {"parent": "%s", "distance": %s, "upgrade_cost": "%s"}`) + "}}",
		"node-link": `{"field_names": {"switches": "nodes", "links": "edges", "name": "id", "from": "source", "to": "target"}, "nodes": [` +
			costs(rows, ",", `{"id": %d, "upgrade_cost": %s}`) + `], "edges": [` + uplinks(rows, ",", `{"target": %d, "source": %d, "distance": %s}`) + "]}",
		"CSV":          "name,parent,distance,upgrade_cost\n" + whole(rows, "\n", "%d,%s,%s,%s"),
		"European CSV": "\ufeff" + european,
		"UTF-16":       utf16,
		"containerlab": "name: x\ntopology:\n  nodes: {" + costs(rows, ", ", "%d: {labels: {upgrade_cost: '%s'}}") + "}\n" +
			"  links: [" + uplinks(rows, ", ", "{endpoints: ['%d:e1', '%d:e2'], vars: {distance: %s}}") + "]",
		"numeric": fmt.Sprintf("%d 1\n%s\n%s", len(rows), costs(ordered, "\n", "%[2]s"), uplinks(rows, "\n", "%d %d %s")),
	}
}

func TestEveryFormatAndOrderGivesOnePlan(t *testing.T) {
	t.Parallel()
	rapid.Check(t, func(t *rapid.T) {
		n := rapid.IntRange(1, 14).Draw(t, "switches")
		r := rand.New(rand.NewPCG(rapid.Uint64().Draw(t, "seed"), 0))
		numbers := []string{"0", "1", "1", "2", "2.5"}
		ordered := make([]row, n)
		for v := range ordered {
			ordered[v] = row{name: v + 1, parent: min(v, 1+r.IntN(max(v, 1))), distance: numbers[r.IntN(5)], cost: numbers[r.IntN(5)]}
		}
		arguments := fmt.Sprintf("max_cores: %d\ndefaults: {ports: %s}", 1+r.IntN(n), []string{"null", "3"}[r.IntN(2)])
		outcome := func(text string) string {
			plan, err := placement.Solve(t.Context(), request(text, arguments))
			var out strings.Builder
			if err == nil {
				plan.Warnings = nil // which are about the text
				err = render.JSON(&out, resultsOf(t, plan))
			} else if !strings.HasPrefix(err.Error(), "No plan") {
				t.Fatalf("%v in\n%s", err, text)
			}
			return fmt.Sprint(out.String(), err)
		}

		want := outcome(writeEveryWay(ordered, ordered)["map"])
		rows := rapid.Permutation(ordered).Draw(t, "order")
		for format, text := range writeEveryWay(ordered, rows) {
			if got := outcome(text); got != want {
				t.Fatalf("%s:\n%s\ngave %s\nwant %s", format, text, got, want)
			}
		}
	})
}
