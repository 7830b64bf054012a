package load

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/unicode"

	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/topology"
	"terraform-provider-coreplan/internal/topology/format"
)

// loadFiles takes a name and a text for each file, and arguments in YAML.
func loadFiles(t *testing.T, arguments string, files ...string) (*topology.Network, string, error) {
	t.Helper()
	given, err := document.ParseYAML(arguments, document.NewOrigin("args", ""))
	if err != nil {
		t.Fatal(err)
	}
	var sources []format.Source
	for i := 0; i < len(files); i += 2 {
		sources = append(sources, format.Source{Origin: document.Numbered(files[i], "", i), FileName: files[i], Text: files[i+1]})
	}
	network, warnings, err := warningsBeside(Network(sources, given))
	return network, fmt.Sprint(warnings), err
}

const (
	ducts     = "from,to,distance\na,b,5\n"
	importCSV = "side_a_device,side_a_type,side_b_device,side_b_type,type,status,length,length_unit\n"
	exportCSV = "ID,Termination A,Termination B,Device A,Device B,Site A,Site B,Status,Type,Length\n"
	priced    = "defaults: {upgrade_cost: 1}\n"
)

func restCable(id int, a, b string, length float64) string {
	end := func(device string) string {
		name, id, _ := strings.Cut(device, "#")
		return fmt.Sprintf(`[{"object_type": "dcim.interface", "object": {"device": {"id": %s, "display": "", "url": "u", "name": %q}}}]`, id, name)
	}
	return fmt.Sprintf(`{"id": %d, "a_terminations": %s, "b_terminations": %s, "status": {"value": "connected"}, "length": %v, "length_unit": {"value": "m"}}`, id, end(a), end(b), length)
}

func reply(count int, next string, records ...string) string {
	return fmt.Sprintf(`{"count": %d, "next": %s, "results": [%s]}`, count, next, strings.Join(records, ","))
}

// reading is some files, and what must come of them.
type reading struct {
	name, arguments string
	files           []string
	want, warning   string // want is the sketch, or the start of the one error
}

func checkReadings(t *testing.T, readings []reading) {
	t.Helper()
	for _, c := range readings {
		network, warnings, err := loadFiles(t, c.arguments, c.files...)
		if err == nil && sketch(network) != c.want {
			t.Errorf("%s: got  %s\nwant %s", c.name, sketch(network), c.want)
		} else if err != nil && (!strings.HasPrefix(err.Error(), c.want) || strings.Contains(err.Error(), "\n")) {
			t.Errorf("%s: got %v\nwant %s", c.name, err, c.want)
		}
		if !strings.Contains(warnings, c.warning) || c.warning == "" && warnings != "[]" {
			t.Errorf("%s: got the warnings %s; want %q", c.name, warnings, c.warning)
		}
	}
}

func TestInventories(t *testing.T) {
	t.Parallel()
	checkReadings(t, []reading{
		{"two sheets", "", []string{"s.csv", "Name;Upgrade cost\na;1.200,5\nb;2\n", "l.csv", "from,to,distance\na,b,1.200\n"}, "a$1200.5 b<a:1.2$2", ""},
		{"settings apart", "", []string{"l.csv", "A,B\na,b\n", "s.yaml", "field_names: {from: A, to: B}\n" + priced, "t.yaml", "defaults: {distance: 3, upgrade_cost: 1.0}"}, "a$1 b<a:3$1", ""},
		{"one value twice", "", []string{"s.csv", "name,upgrade_cost\na,$700\nb,1", "l.csv", ducts, "t.yaml", "switches: {a: {upgrade_cost: 700.0, weight: 2}}"}, "a$700*2 b<a:5$1", ""},
		{"two values", "", []string{"s.csv", "name,upgrade_cost\na,7\nb,1", "l.csv", ducts, "t.csv", "name,upgrade_cost\na,8"}, `t.csv:2:3: switch "a" has upgrade_cost "8", but "7" at s.csv:2:3.`, ""},
		{"an argument settles two settings", priced + "max_cores: 3", []string{"l.csv", ducts, "s.yaml", "max_cores: 1", "t.yaml", "max_cores: 2"}, "a$1 b<a:5$1", ""},
		{"a name in links only", priced, []string{"s.csv", "name\na\nhall", "l.csv", "from,to,distance\na,hall,1\na,hal,1"}, "a$1 hal<a:1$1 hall<a:1$1", `l.csv:3:3: a link names "hal", which no file lists. Did you mean "hall"?`},
		{"a device with no cable is no slip", priced, []string{"c.csv", importCSV + "a,dcim.interface,b,dcim.interface,,,1,m\na,dcim.powerport,pdu,dcim.poweroutlet,,,,", "s.csv", "name\na\nb"}, "a$1 b<a:1$1", "for power). [cable-left-out] c.csv:3:18: left out: 1 device"},
		{"devices alone", priced, []string{"s.csv", "name\na\nb", "t.yaml", "max_cores: 1"}, "s.csv:3:1: the topology has 2 switches but no links", ""},

		{"units in cells", priced + "distance_unit: Metres", []string{"l.csv", "from,to,distance\na,b,1.5 km\na,c,10ft\na,d,1 Mile\na,e,7"}, "a$1 b<a:1500$1 c<a:3.048$1 d<a:1609.344$1 e<a:7$1", ""},
		{"converted to six places", priced + "distance_unit: mi", []string{"l.csv", "from,to,Distance [m]\na,b,1"}, "a$1 b<a:0.000621$1", ""},
		{"a renamed header with a unit", priced + "distance_unit: m\nfield_names: {distance: Length}", []string{"l.csv", "from,to,Length (km)\na,b,2\na,c,3 m"}, "a$1 b<a:2000$1 c<a:3$1", ""},
		{"a gateway's zero has no unit", priced, []string{"s.csv", "name,parent,distance\na,,0\nb,a,2 km"}, "a$1 b<a:2$1", ""},
		{"mixed units", priced, []string{"l.csv", "from,to,distance,distance_unit\na,b,2,km\na,c,3,m\na,d,4,m"}, `l.csv:2:5: the link from "a" to "b" has distance "2" (in km), but the distance at l.csv:3:5 is "3" (in m). Give distance_unit`, ""},
		{"an unknown unit", priced, []string{"l.csv", "from,to,distance,distance_unit\na,b,2,yd"}, `l.csv:2:5: the link from "a" to "b" has distance "2" (in yd), which is not a length.`, ""},
		{"a reach with a unit among bare links", "defaults: {upgrade_cost: 1, max_distance: 2 km}", []string{"l.csv", ducts}, `args:1:43: defaults has max_distance "2 km", but the distances of the links have no unit.`, ""},
		{"a reach mapped with its unit", priced + "field_names: {max_distance: Reach (m)}", []string{"s.csv", "name,Reach (m)\na,5"}, "a$1", ""},
		{"currencies that agree", "", []string{"s.csv", "name,Upgrade Cost (USD)\na,\"$2,900\"\nb,5", "l.csv", ducts}, "a$2900 b<a:5$5", ""},
		{"currencies that do not", "core_models: {s: {cost: EUR 5}}", []string{"s.csv", "name,upgrade_cost\na,£7"}, `s.csv:2:3: switch "a" has upgrade_cost "£7", but the price at args:1:25 is "EUR 5".`, ""},
		{"thousands are no currency", "", []string{"s.csv", "name,upgrade_cost\na,7k"}, `s.csv:2:3: switch "a" has upgrade_cost "7k", which is not a price.`, ""},

		{
			"filters", "switch_filter: {Role: [Access, core], status: '!spare'}\nlink_filter: {state: ['!old']}",
			[]string{"s.csv", "name,role,status,upgrade_cost\na,CORE,,1\nb,access,,2\nc,access,Spare,\np,pdu,,n/a\np,pdu,,\n,pdu,,", "l.csv", "from,to,distance,state\na,b,1,old\na,b,5,\na,c,1,\nb,p,,"},
			"a$1 b<a:5$2", `switch_filter leaves out 1 switch with Role "pdu".`,
		},
		{"a filter on a path and a list", cheap + "\nswitch_filter: {role.slug: x, tags: '!old'}", []string{"s.yaml", "switches: {a: {role: {slug: x}}, b: {parent: a, role: {slug: x}, tags: [{name: new}, {name: old}]}}"}, "a$1", ""},
		{"a child left behind", cheap + "\nswitch_filter: {role: x}", []string{"s.csv", "name,parent,role\na,,y\nb,a,x"}, `s.csv:3:3: switch "b" has parent "a", which switch_filter leaves out.`, `role "y"`},
		{"a filter on nothing", cheap + "\nlink_filter: {rank: x}", []string{"l.csv", ducts}, `args:2:15: link_filter tests "rank", but no record has that field.`, ""},
		{"a filter that keeps nothing", cheap + "\nswitch_filter: {role: z}", []string{"s.csv", "name,role\na,y"}, "s.csv: no switch is left, without 1 switch that switch_filter rejects", `role "y"`},
		{"paths", "field_names: {switches: data.all, upgrade_cost: custom.prices.1}", []string{"s.yaml", "data: {all: {a: {custom: {prices: [1, 2]}}}}"}, "a$2", ""},

		// One degree of a great circle is 111,194.93 m.
		{"coordinates", priced + "route_factor: 2\ndistance_unit: km", []string{"s.csv", "name;parent;latitude;longitude;distance\na;;0;179,5;\nb;a;−0;179.5°W;\nc;a;far;off;3"}, "a$1 b<a:222.39$1 c<a:3$1", ""},
		{"coordinates, or else the default", cheap + "\nroute_factor: 1", []string{"s.yaml", "switches: {a: {latitude: 90, longitude: 0}, b: {parent: a, latitude: -90, longitude: 0}, c: {parent: a}}"}, "a$1 b<a:20015087$1 c<a:1$1", ""},
		{"wrong coordinates", priced + "route_factor: 1", []string{"s.csv", "name,parent,latitude,longitude\na,,0,0\nb,a,91,0"}, `s.csv:3:5: switch "b" has latitude "91", which is not in degrees from -90 to 90.`, ""},
		{"coordinates with no factor", priced, []string{"s.csv", "name,parent,latitude,longitude\na,,0,0\nb,a,1,0"}, `s.csv:3:1: switch "b" has no distance. Give it one, or take it from the coordinates`, ""},

		{"node-link", priced, []string{"g.json", `{"directed": false, "nodes": [{"id": 1, "name": "x", "weight": 2}, {"id": 2}], "links": [{"source": 1, "target": 2, "length": 4, "key": 0}]}`}, "1$1*2 2<1:4$1", `ignored: "name". List`},
		{"node-link to no node", priced, []string{"g.json", `{"nodes": [{"id": 1}], "edges": [{"source": 1, "target": 2, "dist": 4}]}`}, `g.json:1:58: this link's target is "2", which is the id of no node.`, ""},
		{"node-link with a name missing", priced + "field_names: {name: label}", []string{"g.json", `{"nodes": [{"id": 1}], "edges": []}`}, `g.json:1:12: node "1" has no text under "label".`, ""},

		{
			"NetBox's import", priced + "distance_unit: m",
			[]string{"c.csv", importCSV + "a,dcim.interface,p,dcim.frontport,,,2,m\np,dcim.rearport,b,dcim.interface,,planned,1,km\n" +
				"a,dcim.consoleport,b,dcim.consoleserverport,,,1,m\na,dcim.powerport,pdu,dcim.poweroutlet,,,,\na,dcim.interface,,circuits.circuittermination,,,,\na,dcim.interface,b,dcim.interface,,decommissioning,1,m\nb,dcim.interface,b,dcim.interface,,,1,m"},
			"a<p:2$1 b<p:1000$1 p$0(forbidden)*0", `5 cables (1 for consoles, 1 for power, 1 being decommissioned, 1 to circuits, 1 within one device). [cable-left-out] c.csv:5:18: left out: 1 device with no cable left ("pdu").`,
		},
		{
			"NetBox's export, with prices", "",
			[]string{"c.csv", exportCSV + "1,e,e,gw,\"x,y\",N,N,Connected,,1.50 km\n2,e,e,gw,x,N,S,Connected,,2 km", "p.csv", "Name,Site,Upgrade Cost\ngw,,1\nx,N,2\nx,S,3\ny,N,4\nups,N,"},
			"N/x<gw:1.5$2 S/x<gw:2$3 gw$1 y<gw:1.5$4", "cannot be told apart",
		},
		{"an older export", priced, []string{"c", "ID;Side A;Termination A;Side B;Termination B;Length\n1;a;e;b;e;2,5 Meters"}, "a$1 b<a:2.5$1", "cannot be told apart"},
		{"a price for either of two", priced, []string{"c.csv", exportCSV + "1,e,e,x,x,N,S,,,1 m", "p.csv", "name,weight\nx,2"}, `p.csv:2:1: several devices are named "x"`, "told apart"},
		{"an export without devices", priced, []string{"c.csv", "ID,Termination A,Termination B,Length\n1,e,e,1 m"}, "c.csv:1: this table of cables does not name the devices at their ends. Export it with the columns Device A and Device B", ""},
		{"Nautobot's ids", priced, []string{"c.csv", "termination_a_type,termination_a_id,termination_b_type,termination_b_id\ndcim.interface,1,dcim.interface,2"}, "c.csv:1: this table of cables does not name", ""},
		{
			"Nautobot's table", priced, []string{"c.csv", "termination_a_device,termination_a_type,termination_b_device,termination_b_type,status__name,length,length_unit\n" +
				"a,dcim.interface,b,dcim.interface,Connected,3,Meters\na,dcim.interface,NoObject,dcim.interface,Connected,NULL,NULL"}, "a$1 b<a:3$1", "1 with no device at one end",
		},
		{"a cable with no length", priced, []string{"c.csv", importCSV + "a,dcim.interface,b,dcim.interface,,,,"}, `c.csv:2:1: the link from "a" to "b" has no distance.`, ""},
		{"pages that overlap", priced, []string{"1.json", reply(2, `"u"`, restCable(1, "a#1", "b#2", 3)), "2.json", reply(2, "null", restCable(1, "a#1", "b#2", 3), restCable(2, "a#1", "c#3", 4))}, "a$1 b<a:3$1 c<a:4$1", ""},
		{"a page missing", priced, []string{"1.json", reply(2, `"u"`, restCable(1, "a#1", "b#2", 3))}, `1.json:1:11: this is one page of "2" cables, but the files hold 1.`, ""},
		{"one name and two ids", priced, []string{"1.json", "[" + restCable(1, "a#1", "a#2", 3) + "]"}, `1.json:1:214: several devices are named "a"`, "within one device"},
		{
			"a reply with devices", "field_names: {upgrade_cost: custom_fields.price}", []string{"1.json", reply(1, "null", restCable(1, "a#1", "a#2", 3)), "d.json", reply(2, "null",
				`{"id": 1, "url": "u", "name": "a", "site": {"name": "N"}, "latitude": null, "custom_fields": {"price": 7}}`, `{"id": 2, "url": "u", "name": "a", "site": {"name": "S"}, "custom_fields": {"price": 8}}`)}, "N/a$7 S/a<N/a:3$8", "",
		},
		{"devices from a reply, alone", priced, []string{"d.json", reply(2, "null", `{"name": "a"}`, `{"name": "b"}`)}, "d.json:1:63: the topology has 2 switches but no links", ""},
		{
			"Nautobot's reply", priced, []string{"1.json", reply(1, "null", `{"termination_a_type": "dcim.interface", "termination_a": {"device": {"name": "a"}},`+
				`"termination_b_type": "dcim.interface", "termination_b": {"device": {"name": "b"}}, "status": {"name": "Connected"}, "length": 3, "length_unit": {"value": "ft", "label": "Feet"}}`)}, "a$1 b<a:3$1", "",
		},
		{"a shallow reply", priced, []string{"1.json", reply(1, "null", `{"termination_a": {"id": 1}, "termination_b": {"id": 2}}`)}, "1.json:1:40: this end of a cable has only an id", "no device at one end"},

		{"models", "core_models: [{name: s, cost: 5, x-sku: 1}]", []string{"s.yaml", "switches: [a]"}, "a$0", ""},
		{"a blank price in a drawing", "core_models: {s: {cost: 5}}", []string{"s.geojson", `{"type": "FeatureCollection", "features": [
{"type": "Feature", "properties": {"name": "a", "upgrade_cost": 7}, "geometry": {"type": "Point", "coordinates": [1, 1]}},
{"type": "Feature", "properties": {"name": "b"}, "geometry": {"type": "Point", "coordinates": [1, 1]}}]}`, "l.csv", ducts}, "a$7 b<a:5$0", `s.geojson:3:1: these switches have no upgrade_cost`},
		{"a blank price among models", "core_models: {s: {cost: 5}}", []string{"s.csv", "name,upgrade_cost\na,7\nb,", "l.csv", ducts}, "a$7 b<a:5$0", `s.csv:3:1: these switches have no upgrade_cost, so as cores they cost only their model: "b".`},
		{"a blank price that is meant", "core_models: {s: {cost: 5}}\ndefaults: {upgrade_cost: 0}", []string{"s.csv", "name,upgrade_cost\na,7\nb,", "l.csv", ducts}, "a$7 b<a:5$0", ""},
		{"common names", priced, []string{"s.csv", "name,Uplinks,Lat\na,2,1"}, "a$1", `Is "Uplinks" what coreplan calls core_uplinks? Is "Lat" what coreplan calls latitude?`},
		{"each file's own fields", priced, []string{"s.csv", "name,rack\na,1\nb,2", "l.csv", "from,to,distance,owner\na,b,5,x"}, "a$1 b<a:5$1", `s.csv:1:6: these fields are not used where they stand, and are ignored: "rack". List`},
		{"an existing core among models", "core_models: {s: {cost: 5}}\nexisting_cores: a", []string{"s.yaml", "switches: [a]"}, "a$0(existing)", "built_plan"},
		{"an empty catalogue", cheap + "\ncable_types: {}", []string{"l.csv", ducts}, "args:2:14: cable_types must list from 1 to 100", ""},
		{"a model with no cost", "core_models: {s: {ports: 5}}", []string{"l.csv", ducts}, `args:1:15: model "s" has no cost.`, ""},
		{"a stray key in a catalogue", cheap + "\ncable_types: {s: {price: 5}}", []string{"l.csv", ducts}, `args:2:19: "price" is not known here. Use one of: name, max_distance, cost, parts, fibres, cost_per_distance.`, ""},
		{"a slip in a catalogue", "core_models: {s: {cost: 1, prots: 5}}", []string{"l.csv", ducts}, `args:1:28: "prots" is not a known field. Did you mean "ports"?`, ""},
		{"three uplinks", "defaults: {upgrade_cost: 1, core_uplinks: 3}", []string{"l.csv", ducts}, `args:1:43: defaults has core_uplinks "3", but a switch has cables to one core or to two.`, ""},
		{"a budget", priced, []string{"s.yaml", "budget: 5\nswitches: [a]"}, "a$1", "max_upgrade_cost caps the money, and max_cores"},
	})
}

func TestInventoriesInOtherEncodingsSeparatorsAndSpellings(t *testing.T) {
	t.Parallel()
	encoded := func(e encoding.Encoding) func(string) string {
		return func(text string) string {
			text, _ = e.NewEncoder().String(text)
			return text
		}
	}
	anyFile := []func(string) string{
		encoded(unicode.UTF8BOM), encoded(unicode.UTF16(unicode.LittleEndian, unicode.UseBOM)), encoded(unicode.UTF16(unicode.BigEndian, unicode.UseBOM)),
		strings.NewReplacer("\n", "\r\n").Replace,
	}
	tables := append(slices.Clip(anyFile),
		strings.NewReplacer(",", "\t").Replace, strings.NewReplacer(",", ";", "1.5", "1,5").Replace, strings.NewReplacer(",", " , ").Replace,
		strings.NewReplacer("Device A", "DEVICE_A", "Length", "length", "side_a_device", "Side A Device", "km", "Kilometers", "Upgrade Cost", "upgradeCost").Replace)
	for _, c := range []struct {
		files    []string
		variants []func(string) string
	}{
		{[]string{importCSV + "gw,dcim.interface,Zürich,dcim.interface,,connected,1.5,km\n"}, tables},
		{[]string{exportCSV + "1,e,e,gw,Zürich,N,N,Connected,,1.5 km\n"}, tables},
		{[]string{"Name,Upgrade Cost\ngw,1\nZürich,1\n", "From,To,Distance (km)\ngw,Zürich,1.5\n"}, tables},
		{[]string{reply(1, "null", restCable(1, "gw#1", "Zürich#2", 1500)) + "\n"}, anyFile},
		{[]string{`{"nodes": [{"id": "gw"}, {"id": "Zürich"}],` + "\n" + `"edges": [{"source": "gw", "target": "Zürich", "dist": "1.5 km"}]}`}, anyFile},
	} {
		for _, vary := range c.variants {
			var files []string
			for _, text := range c.files {
				files = append(files, "f", vary(text))
			}
			if network, _, err := loadFiles(t, priced+"distance_unit: m", files...); err != nil || sketch(network) != "Zürich$1 gw<Zürich:1500$1" {
				t.Errorf("%q gave %v, %v", files, network, err)
			}
		}
	}
}

func TestLimitsHoldForAllFilesTogether(t *testing.T) {
	t.Parallel()
	half := strings.Repeat("- ["+strings.Repeat("a,", 1000)+"]\n", 8100)
	if _, _, err := loadFiles(t, "", "a.yaml", half, "b.yaml", half); !strings.Contains(fmt.Sprint(err), "more than 16,000,000 values") {
		t.Errorf("got %v", err)
	}
}
