package render

import (
	"slices"
	"strings"
	"testing"

	"terraform-provider-coreplan/dev/plans"
	"terraform-provider-coreplan/dev/testenv"
)

func TestSheetsKeepNamesAsText(t *testing.T) {
	t.Parallel()
	plan := plans.Solve(t, `
core_models: {"@big": {cost: 10}}
cable_types: {"-5m": {parts: {"=HYPERLINK(1)": {cost: 1}}}}
defaults: {parent: "=1+1", distance: 1.5, upgradable: no}
switches: {"=1+1": {upgradable: yes}, "a;=2": , "b,\"c\"": , " +3": , "d\n=4": , a-b: }`)
	const bill = "kind,item,quantity,length,cost\ncore,'@big,1,0,10\ncable,'-5m,5,7.5,12.5\n"
	if got := Bill(plan).CSV(); got != bill {
		t.Errorf("got\n%s", got)
	}
	const order = `kind,item,quantity,unit,unit_price,amount
model,'@big,1,each,10,10
cable,"'-5m, by length",7.5,units,1,7.5
part,'=HYPERLINK(1),5,each,1,5
`
	if got := Order(plan).CSV(); got != order {
		t.Errorf("got\n%s", got)
	}
	const schedule = `switch,core,role,status,type,distance,cost,route
'+3,'=1+1,primary,new,'-5m,1.5,2.5,'+3 > =1+1
a-b,'=1+1,primary,new,'-5m,1.5,2.5,a-b > =1+1
a;'=2,'=1+1,primary,new,'-5m,1.5,2.5,a;'=2 > =1+1
"b,""c""",'=1+1,primary,new,'-5m,1.5,2.5,"b,""c"" > =1+1"
d\n=4,'=1+1,primary,new,'-5m,1.5,2.5,d\n=4 > =1+1
`
	if got, err := Schedule(plan); got.CSV() != schedule || err != nil {
		t.Errorf("got\n%s%v", got.CSV(), err)
	}
	if ForFile("a") != "a" || ForFile("é") != "\ufeffé" {
		t.Error("only a sheet that is not ASCII needs a byte order mark")
	}
}

func TestEqualRoutesGoByLinksAndThenByName(t *testing.T) {
	t.Parallel()
	const head = "loops: keep\nexisting_cores: [core]\nmax_cores: 1\ndefaults: {distance: 1, upgrade_cost: 1}\nlinks:\n"
	links := []string{
		"{from: far, to: y}", "{from: y, to: core, distance: 2}", "{from: far, to: x, distance: 2}", "{from: x, to: core}",
		"{from: far, to: a}", "{from: a, to: b}", "{from: b, to: core}",
	}
	for first := range links {
		got, err := Schedule(plans.Solve(t, head+"- "+strings.Join(slices.Concat(links[first:], links[:first]), "\n- ")))
		if !strings.Contains(got.CSV(), "far,core,primary,new,,3,3,far > x > core\n") {
			t.Errorf("got\n%s%v", got.CSV(), err)
		}
	}
}

func TestTableLeadsWithTheChanges(t *testing.T) {
	t.Parallel()
	const want = `Changes to the built plan: 1 new core, 1 new cable, 1 retired cable

CHANGE         SWITCH  CORE
new core       far
new cable      near    a
retired cable  gone    a

2 cores for 4 switches
Total cost 12 = upgrades 10 + cabling 2
`
	got := Table(plans.Solve(t, `
built_plan: {cores: [a], assignments: {b: a, gone: a}}
defaults: {upgrade_cost: 10, parent: a}
switches: {a: , b: {distance: 500}, near: {distance: 2}, far: {distance: 500}}`))
	if !strings.HasPrefix(got, want) {
		t.Errorf("got\n%s", got)
	}
}

func TestFullWidthSignsStartAFormulaToo(t *testing.T) {
	t.Parallel()
	for name, want := range map[string]string{
		"＝1+1":       "'＝1+1",
		"＋1":         "'＋1",
		"－1":         "'－1",
		"＠SUM(A1)":   "'＠SUM(A1)",
		"a;\u3000＝2": "a;'\u3000＝2",
		"東＝1":        "東＝1",
	} {
		if got := newSheet(name).CSV(); got != want+"\n" {
			t.Errorf("%q: got %q; want %q", name, got, want)
		}
	}
}

func TestTrunksAndAReplacedCoreInTheTableAndTheSheets(t *testing.T) {
	t.Parallel()
	plan := plans.Solve(t, `
gateway_uplinks: 1
replace_cores: true
trunk_types: {"@lr4": {cost: 1000}}
core_models: {small: {cost: 10, ports: 1}, large: {cost: 30, ports: 2}}
built_plan: {cores: [a], models: {a: small}, assignments: {b: a}, trunks: []}
defaults: {distance: 5, upgradable: false}
switches: {"=dc": , a: {parent: "=dc"}, b: {parent: a}}`)
	const table = `Changes to the built plan: 1 new core, 1 new cable, 0 retired cables, 1 new trunk, 0 retired trunks

CHANGE         SWITCH  CORE
replaced core  a
new cable      =dc     a
new trunk      a       =dc

1 core for 3 switches
Total cost 1,040 = upgrades 30 + cabling 1,010

CORE  MODEL  MEMBERS  UPGRADE COST  CABLING COST  LONGEST RUN  PORTS USED  NOTE
a     large        2            30         1,010            5         2/2  replaces small

TRUNK FROM  GATEWAY  DISTANCE   COST  TYPE  NOTE
a           =dc             5  1,005  @lr4  new
`
	if got := Table(plan); !strings.HasPrefix(got, table) {
		t.Errorf("got\n%s", got)
	}
	if got := Bill(plan).CSV(); !strings.HasSuffix(got, "cable,cable,1,5,5\ntrunk,'@lr4,1,5,1005\n") {
		t.Errorf("got\n%s", got)
	}
	if got, err := Schedule(plan); !strings.HasSuffix(got.CSV(), "b,a,primary,kept,,5,0,b > a\na,'=dc,trunk,new,'@lr4,5,1005,a > =dc\n") {
		t.Errorf("got\n%s%v", got.CSV(), err)
	}
}

func TestASheetWithDecimalCommas(t *testing.T) {
	t.Parallel()
	plan := plans.Solve(t, `{existing_cores: [1.5], defaults: {upgradable: false}, links: [{from: 1.5, to: "a;b,=1", distance: 1.234}]}`)
	got, err := Included{DecimalComma: true}.AsText(Schedule)(plan)
	testenv.MustEqual(t, "schedule", "switch;core;role;status;type;distance;cost;route\n\"a;b,'=1\";1.5;primary;new;;1,234;1,234;\"a;b,'=1 > 1.5\"\n", got, err)
}
