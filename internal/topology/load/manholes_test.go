package load

import "testing"

func TestPassiveSwitches(t *testing.T) {
	t.Parallel()
	sheets := func(title, rows string) []string {
		return []string{"s.csv", "name,upgrade_cost\nhall,1\nyard,2", title, rows, "l.csv", "from,to,distance\nhall,MH-1,1\nMH-1,yard,2"}
	}
	listed := sheets("m.csv", "name\nMH-1")
	const passive = "MH-1$0(forbidden)*0 hall<MH-1:1$1 yard<MH-1:2$2"
	const cabled = "MH-1$1 hall<MH-1:1$1 yard<MH-1:2$2"
	checkReadings(t, []reading{
		{"by name", "passive_switches: [MH-1]", listed, passive, ""},
		{"by its start", "passive_switches: [MH-*]", listed, passive, ""},
		{"by several parts", "passive_switches: ['*H*1']", listed, passive, ""},
		{"parts do not overlap", "passive_switches: [MH-*-1]", listed, `args:1:20: passive_switches has "MH-*-1", which matches no switch.`, ""},
		{"case matters", "passive_switches: [mh-*]", listed, `args:1:20: passive_switches has "mh-*", which matches no switch. Case matters`, ""},
		{"its own fields win", "passive_switches: [MH-*]", sheets("m.csv", "name,upgradable,upgrade_cost\nMH-1,yes,7"), "MH-1$7*0 hall<MH-1:1$1 yard<MH-1:2$2", ""},
		{"over the defaults", "passive_switches: [MH-*]\ndefaults: {weight: 1, upgradable: yes}", listed, passive, ""},
		{"a near miss of the setting", priced, []string{"n.yaml", "passive_switch: [a]\nswitches: [a]"}, "a$1", `Did you mean "passive_switches"`},

		{"a sheet of manholes that are cabled", priced, sheets("in/Manholes.csv", "name\nMH-1"), cabled, `"Manholes.csv" has 1 switch, such as "MH-1", and each gets a cable to a core.`},
		{"once they are named", "passive_switches: [MH-*]", sheets("Manholes.csv", "name\nMH-1"), passive, ""},
		{"a folder says nothing", priced, sheets("manholes/m.csv", "name\nMH-1"), cabled, ""},
	})
}

func TestAManholeThatIsWrittenInTwoWays(t *testing.T) {
	t.Parallel()
	const rule = priced + "unlisted_switches: passive"
	links := []string{"l.csv", "from,to,distance\nhall,MH-03,1\nhall,MH3,2"}
	const sketch = "MH-03<hall:1$0(forbidden)*0 MH3<hall:2$0(forbidden)*0 hall$1"
	checkReadings(t, []reading{
		{"one is listed", rule + "\npassive_switches: [MH-*]", append([]string{"s.csv", "name\nhall\nMH-03"}, links...), sketch, `a link names "MH3", which no file lists. Did you mean "MH-03"?`},
		{"neither is", rule, append([]string{"s.csv", "name\nhall"}, links...), sketch, `links name both "MH-03" and "MH3", which are taken for two manholes.`},
	})
}
