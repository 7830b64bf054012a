package netbox

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/topology/record"
)

// reading is some replies, and what must come of them.
type reading struct {
	name          string
	files         []string // a name and a text for each
	want, warning string   // want is the pairs of devices that are linked, or the start of the one error
}

func readReplies(t *testing.T, files []string) (record.Records, document.Report) {
	t.Helper()
	var lists []List
	for i := 0; i < len(files); i += 2 {
		tree, err := document.ParseYAML(files[i+1], document.Numbered(files[i], "", i))
		if err != nil {
			t.Fatal(err)
		}
		lists = append(lists, List{Tree: tree})
	}
	var report document.Report
	b := record.NewBuilder(nil, &record.Arguments{}, &report)
	Read(lists, b, &report)
	records, err := b.Records(lists[0].Tree.At.Origin())
	if err != nil {
		t.Fatal(err)
	}
	return records, report
}

func pairsOf(r record.Records) string {
	var pairs []string
	for _, k := range r.Links {
		pairs = append(pairs, r.Switches[k.From].Name+"-"+r.Switches[k.To].Name)
	}
	slices.Sort(pairs)
	return strings.Join(slices.Compact(pairs), " ")
}

func checkReadings(t *testing.T, readings []reading) {
	t.Helper()
	for _, c := range readings {
		records, report := readReplies(t, c.files)
		err := report.Err()
		if err == nil && pairsOf(records) != c.want {
			t.Errorf("%s: got %s, want %s", c.name, pairsOf(records), c.want)
		} else if err != nil && (!strings.HasPrefix(err.Error(), c.want) || strings.Contains(err.Error(), "\n")) {
			t.Errorf("%s: got %v\nwant %s", c.name, err, c.want)
		}
		if !strings.Contains(fmt.Sprint(report.Warnings()), c.warning) || c.warning == "" && len(report.Warnings()) > 0 {
			t.Errorf("%s: got the warnings %s; want %q", c.name, report.Warnings(), c.warning)
		}
	}
}

func portOn(device string) string {
	return fmt.Sprintf(`{"object_type": "dcim.interface", "object": {"device": {"name": %q}}}`, device)
}

// profiled is a reply with one cable, which has a port on each of these devices.
func profiled(profile, a, b string) []string {
	ports := func(devices string) string {
		var ports []string
		for name := range strings.FieldsSeq(devices) {
			ports = append(ports, portOn(name))
		}
		return strings.Join(ports, ",")
	}
	return []string{"c.json", fmt.Sprintf(`[{"a_terminations": [%s], "b_terminations": [%s], "length": 1, "profile": {"value": %q}}]`, ports(a), ports(b), profile)}
}

func TestProfiles(t *testing.T) {
	t.Parallel()
	const allToAll = "a-x a-y b-x b-y"
	checkReadings(t, []reading{
		{"none", profiled("", "a b", "x y"), allToAll, ""},
		{"a trunk", profiled("trunk-2c1p", "a b", "x y"), "a-x b-y", ""},
		{"a trunk that is partly used", profiled("trunk-4c2p", "a b a", "x y z"), "a-x a-z b-y", ""},
		{"a trunk that has lost an end", profiled("trunk-4c2p", "a b a", "x y z w"), "c.json:1:2: this cable has several devices at each end", ""},
		{"a trunk with one end left at a side", profiled("trunk-2c1p", "a", "x y"), "c.json:1:2: this cable has several devices at one end", ""},
		{"a lost end that cannot matter", profiled("trunk-2c1p", "a", "x x"), "a-x", ""},
		{"a shuffled breakout that has lost an end", profiled("breakout-2c4p-8c1p-shuffle", "a b", "s t u v w x y"), "c.json:1:2: this cable has several devices at each end", ""},
		{"a shuffled trunk that has lost an end", profiled("trunk-2c4p-shuffle", "a", "x y"), "a-x a-y", ""},
		{"a shuffled trunk", profiled("trunk-2c4p-shuffle", "a b", "x y"), allToAll, ""},
		{"a breakout", profiled("breakout-1c4p-4c1p", "a", "x y z"), "a-x a-y a-z", ""},
		{"a shuffled breakout", profiled("breakout-2c4p-8c1p-shuffle", "a b", "s t u v w x y z"), "a-s a-t a-w a-x b-u b-v b-y b-z", ""},
		{"one that is not known", profiled("braid-2c", "a b", "x y"), "c.json:1:2: this cable has several devices at each end", ""},
	})
}

func TestNautobot(t *testing.T) {
	t.Parallel()
	port := func(device string) string {
		return fmt.Sprintf(`{"id": %q, "object_type": "dcim.interface", "device": {"name": %[1]q}}`, device)
	}
	cable := func(cableType, terminations string) []string {
		return []string{"c.json", fmt.Sprintf(`[{"termination_a": %s, "termination_b": %s, "length": 1, "cable_type": %s, "terminations": {%s}}]`, port("a"), port("x"), cableType, terminations)}
	}
	onModule := func(module string) []string {
		return []string{"c.json", `[{"termination_a": ` + port("a") + `, "termination_b": {"device": null, "module": ` + module + `}, "length": 1}]`}
	}
	twoByTwo := `"a1": ` + port("a") + `, "a2": ` + port("b") + `, "b1": ` + port("x") + `, "b2": ` + port("y")
	checkReadings(t, []reading{
		{
			"a breakout with a loose leg and a circuit",
			cable(`{"id": "t"}`, `"a1": `+port("a")+`, "b1": `+port("x")+`, "b2": null, "b3": `+port("y")+`, "b4": {"object_type": "circuits.circuittermination"}`), "a-x a-y", "",
		},
		{"a mapping", cable(`{"mapping": [{"a_connector": 1, "b_connector": 2}, {"a_connector": 2, "b_connector": 1}]}`, twoByTwo), "a-y b-x", ""},
		{"no mapping", cable(`{"id": "t"}`, twoByTwo), "c.json:1:2: this cable has several devices at each end", ""},
		{"terminations in brief", cable("null", `"a1": {"id": "a", "object_type": "dcim.interface"}, "b1": {"id": "x", "object_type": "dcim.interface"}`), "a-x", ""},
		{"a port on a module", onModule(`{"display": "Acme LC-8 installed in b", "parent_module_bay": {"id": "u"}}`), "a-b", ""},
		{"on a module in a module", onModule(`{"display": "SFP installed in LC-8 installed in b"}`), "a-b", ""},
		{"by the bays", onModule(`{"parent_module_bay": {"parent_device": null, "parent_module": {"parent_module_bay": {"parent_device": {"name": "b"}}}}}`), "a-b", ""},
		{"a module on a shelf", onModule(`{"display": "LC-8 at location Stores"}`), "c.json:1:2: this end of a cable has only an id", "no device at one end"},
	})
}

func TestCursorPages(t *testing.T) {
	t.Parallel()
	page := func(next string, ids ...int) string {
		var cables []string
		for _, id := range ids {
			cables = append(cables, fmt.Sprintf(`{"id": %d, "a_terminations": [%s], "b_terminations": [%s]}`, id, portOn("a"), portOn(fmt.Sprint("s", id))))
		}
		return fmt.Sprintf(`{"count": null, "next": %s, "previous": null, "results": [%s]}`, next, strings.Join(cables, ","))
	}
	const more = `"u"`
	checkReadings(t, []reading{
		{"in any order", []string{"3.json", page("null", 6), "1.json", page(more, 1, 2), "2.json", page(more, 4, 5)}, "a-s1 a-s2 a-s4 a-s5 a-s6", ""},
		{"an empty last page", []string{"1.json", page(more, 1, 2), "2.json", page("null")}, "a-s1 a-s2", ""},
		{"the last is missing", []string{"1.json", page(more, 1, 2), "2.json", page(more, 3, 4)}, "2.json:1:25: this page of cables has a next one, which no file holds.", ""},
		{"one page twice", []string{"1.json", page(more, 1, 2), "2.json", page(more, 1, 2)}, "1.json:1:25: this page of cables has a next one", ""},
		{"room for a page between", []string{"1.json", page(more, 1, 2), "3.json", page("null", 5)}, "a-s1 a-s2 a-s5", "these cables end at id 2 and go on at id 5"},
		{"room for a page before", []string{"2.json", page(more, 3, 4), "3.json", page("null", 5)}, "a-s3 a-s4 a-s5", "these cables start at id 3"},
	})
}
