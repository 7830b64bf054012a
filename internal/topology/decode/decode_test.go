package decode_test

import (
	"errors"
	"fmt"
	"strings"
	"testing"

	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/topology"
	"terraform-provider-coreplan/internal/topology/built"
	"terraform-provider-coreplan/internal/topology/decode"
	"terraform-provider-coreplan/internal/topology/field"
	"terraform-provider-coreplan/internal/topology/format"
	"terraform-provider-coreplan/internal/topology/record"
)

const (
	priced = "defaults: {upgrade_cost: 1}\n"
	cheap  = "defaults: {upgrade_cost: 1, distance: 1}"
	ducts  = "from,to,distance\na,b,5\n"
)

// decodeFile decodes the records of one file, under arguments in YAML. It fails the test
// if an earlier stage has an error, so all that it returns is what [decode.Network] says.
func decodeFile(t *testing.T, arguments, name, text string) (*topology.Network, document.Warnings, error) {
	t.Helper()
	must := func(errs ...error) {
		t.Helper()
		if err := errors.Join(errs...); err != nil {
			t.Fatalf("%v, in\n%s", err, text)
		}
	}
	settings, err := document.ParseYAML(arguments, document.NewOrigin("args", ""))
	given, report := record.ReadArguments(settings, format.Names())
	must(err, report.Err())
	parsed, report, err := format.Parse(format.Source{Origin: document.NewOrigin(name, ""), FileName: name, Text: text}, &given)
	must(err, report.Err())
	parsed, report, err = format.Tables(parsed, &given)
	must(err, report.Err())
	records, report, err := format.Read(parsed, &given)
	must(err, report.Err())
	plan, err := built.Read(records[0].Settings[field.BuiltPlan])
	must(err, nil)
	network, _, report := decode.Network(&records[0], plan)
	return network, report.Warnings(), report.Err()
}

// sketch writes each switch as name<parent:distance$cost.
func sketch(n *topology.Network) string {
	words := make([]string, len(n.Switches))
	for v, s := range n.Switches {
		uplink := ""
		if parent, distance := n.Parent(v); parent != topology.None {
			uplink = fmt.Sprintf("<%s:%s", n.Switches[parent].Name, distance)
		}
		words[v] = fmt.Sprintf("%s%s$%s", s.Name, uplink, s.UpgradeCost)
	}
	return strings.Join(words, " ")
}

// reading is a file, and what must come of it.
type reading struct {
	name, arguments string
	file            []string // its name and its text
	want, warning   string   // want is the sketch, or the start of the one error
}

func checkReadings(t *testing.T, readings []reading) {
	t.Helper()
	for _, c := range readings {
		network, warnings, err := decodeFile(t, c.arguments, c.file[0], c.file[1])
		if err == nil && sketch(network) != c.want {
			t.Errorf("%s: got  %s\nwant %s", c.name, sketch(network), c.want)
		} else if err != nil && (!strings.HasPrefix(err.Error(), c.want) || strings.Contains(err.Error(), "\n")) {
			t.Errorf("%s: got %v\nwant %s", c.name, err, c.want)
		}
		if !strings.Contains(fmt.Sprint(warnings), c.warning) || c.warning == "" && len(warnings) > 0 {
			t.Errorf("%s: got the warnings %s; want %q", c.name, warnings, c.warning)
		}
	}
}
