package load

import (
	"strings"
	"testing"
)

// town is six switches within a kilometre, in a row under the first. mill is the cells of the last, from its distance on.
func town(unit, mill string) string {
	return "name,parent,distance" + unit + ",latitude,longitude\n" + `gw,,,52.3801,-1.5601
admin,gw,220,52.3808,-1.5625
law,admin,245,52.3821,-1.5649
arts,law,200,52.3834,-1.5661
gym,arts,260,52.3851,-1.5679
mill,gym,` + mill
}

func TestWhatCannotBeTrue(t *testing.T) {
	t.Parallel()
	const routed = "route_factor: 1.3"
	for _, c := range []struct{ name, text, arguments, want string }{
		{"sound", town(" (m)", "300,52.3871,-1.5691"), "", ""},
		{"sound, from wall to wall", town(" (m)", "170,52.3871,-1.5691"), "", ""},
		{"sound, but rounded", town(" (m)", "100,52.39,-1.57"), "", ""},
		{"a digit lost", town(" (m)", "30,52.3871,-1.5691"), "", `f:7:10: these links are shorter than the straight line between their ends: "mill" to "gym" (30 m, but 237 m apart). Check`},
		{"a digit lost, in no known unit", town("", "30,52.3871,-1.5691"), "", ""},
		{"metres taken for feet", town("", "300,52.3871,-1.5691"), "distance_unit: ft", `"mill" to "gym" (300 ft, but 777.56 ft apart)`},
		{"zeros", town("", ",0,0"), routed, `f:7:11: these switches have the coordinates 0, 0, which is in the Atlantic, and often stands for none: "mill".`},
		{"zeros, and so no word of the link", town(" (m)", "300,0.0,0.0"), "", "0, 0"},
		{"a lost minus", town("", ",52.3871,1.5691"), routed, `f:7:11: switch "mill" is at 52.3871, 1.5691, which is 213 km from the middle of the network. Has its longitude the wrong sign?`},
		{"south for north", town("", "300,52.3871 S,1.5691 W"), "", "Has its latitude the wrong sign?"},
		{"swapped", town(" (m)", "300,-1.5691,52.3871"), "", "Are its latitude and longitude swapped?"},
		{"a wrong digit", town("", ",55.3871,-1.5691"), routed, "No other switch is near it."},
		{"a remote site that its link bears out", town(" (m)", "410000,55.3871,-1.5691"), "", ""},
		{"and in no known unit", town("", "410000,55.3871,-1.5691"), "", ""},
		{"a site in the next town", town("", ",52.4862,-1.8904"), routed, ""},
		{"two remote sites", town("", ",55.3871,-1.5691\nkiln,gw,,55.3902,-1.5711"), routed, ""},
		{"coordinates that cannot be read are not used", town(" (m)", "300,far,off"), "", ""},
		{"both in one cell", "name,parent,GPS\na,,\"52.38, -1.56\"", "", `If "GPS" holds coordinates, split it into latitude and longitude.`},
		{"both in a list", "switches: {a: {pos: [-1.56, 52.38]}}", "", `If "pos" holds coordinates, map latitude and longitude to its items, "pos.0" and "pos.1".`},
	} {
		_, warnings, err := loadFiles(t, priced+c.arguments, "f", c.text)
		saysJustThat := strings.Contains(warnings, c.want) && strings.Count(warnings, "f:") == min(len(c.want), 1)
		if err != nil || !saysJustThat {
			t.Errorf("%s: got %s, %v\nwant %s", c.name, warnings, err, c.want)
		}
	}
}

func TestRouteFactor(t *testing.T) {
	t.Parallel()
	const routed = priced + "route_factor: 1.3\n"
	sheet := func(rows string) []string {
		return []string{"s.csv", "name,parent,distance,latitude,longitude\na,,,52.38,-1.56\nb,a,1.3,52.39,-1.56\n" + rows}
	}
	checkReadings(t, []reading{
		{"bare kilometres", routed, sheet("c,a,,52.37,-1.56"), `s.csv:3:5: the link from "b" to "a" has distance 1.3, but its ends are 1,112 m apart. Most distances are that small`, ""},
		{"the remedy", routed + "distance_unit: km", sheet("c,a,,52.37,-1.56"), "a$1 b<a:1.3$1 c<a:1.446$1", ""},
		{"bare kilometres, with nothing to fill", routed, sheet(""), "a$1 b<a:1.3$1", "Give distance_unit"},
		{"one small distance of two", routed, sheet("c,a,1400,52.37,-1.56\nd,a,,52.37,-1.56"), "a$1 b<a:1.3$1 c<a:1400$1 d<a:1446$1", ""},
		{"an end without coordinates", routed, sheet("c,a,,,"), `s.csv:4:1: switch "c" has no distance, and route_factor cannot give it one, since "c" has no coordinates.`, ""},
		{
			"a link's end without them", routed,
			[]string{"s.yaml", "switches: {a: {latitude: 1, longitude: 2}}\nlinks: [{from: a, to: mh}]"},
			`s.yaml:2:9: the link from "a" to "mh" has no distance, and route_factor cannot give it one, since "mh" has no coordinates.`, "",
		},
		{"both under latitude", routed, sheet(`c,a,,"52.37, -1.56",`), `s.csv:4:6: switch "c" has latitude "52.37, -1.56", which looks like both coordinates. Split it`, ""},
		{"both mapped to one column", routed + "field_names: {latitude: GPS, longitude: GPS}\nformat: yaml", []string{"s", "- {name: a}"}, `args:3:25: field_names gives both latitude and longitude the name "GPS". Split the coordinates`, "no such field"},
	})
}
