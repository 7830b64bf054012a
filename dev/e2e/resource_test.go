package e2e

import (
	"slices"
	"strings"
	"testing"

	"terraform-provider-coreplan/dev/testenv"
)

const (
	// office has its core at east, for 400 + 220 + 50.
	office = `defaults: {upgrade_cost: 700}
switches:
  gw: {}
  east: {parent: gw, distance: 220, upgrade_cost: 400}
  lab: {parent: east, distance: 50}
`
	annex = "  annex: {parent: east, distance: 30}\n"

	// atGateway is a plan for the office that costs more than the best.
	atGateway = `{cores = ["gw"], assignments = {east = "gw", lab = "gw"}}`

	updateSite = "update coreplan_network.site"
)

// site is the resource with some arguments, and a resource for each of its ports.
func site(arguments string) string {
	return "resource \"coreplan_network\" \"site\" {\n" + arguments + "\n}\n" + ports("coreplan_network.site")
}

func ports(plan string) string {
	return strings.ReplaceAll(`resource "terraform_data" "port" {
  for_each = { for switch, core in PLAN.assignments : "${core} ${PLAN.port_numbers[switch]}" => switch }
  input    = each.value
}
`, "PLAN", plan)
}

func fromFile(arguments string) string { return site("topology_file = \"net.yaml\"\n" + arguments) }

func buildOffice(w workspace) plan {
	w.t.Helper()
	w.write("net.yaml", office)
	w.configure(fromFile(""))
	return w.apply("create coreplan_network.site", "create terraform_data.port[east 1]", "create terraform_data.port[east 2]")
}

func TestTheResource(t *testing.T) {
	t.Parallel()
	withEachProgram(t, map[string]func(workspace){
		"an edit is planned on what is built":              anEditIsPlannedOnWhatIsBuilt,
		"it takes over from the data source":               itTakesOverFromTheDataSource,
		"built_plan is read on creation":                   builtPlanIsReadOnCreation,
		"another view keeps the plan":                      anotherViewKeepsThePlan,
		"no edit shows no change":                          noEditShowsNoChange,
		"a plan of another release is kept":                aPlanOfAnotherReleaseIsKept,
		"a workbook with a register is all that is edited": aWorkbookIsAllThatIsEdited,
		"an unknown input forgets nothing":                 anUnknownInputForgetsNothing,
		"an unknown value that is ignored":                 anUnknownValueThatIsIgnored,
		"a failed or unapplied plan changes nothing":       aFailedOrUnappliedPlanChangesNothing,
		"it warns before it is destroyed":                  itWarnsBeforeItIsDestroyed,
		"inline arguments of every shape hold still":       inlineArgumentsHoldStill,
		"a lost state comes back from as_built":            aLostStateComesBack,
		"the state of the first version opens":             theStateOfTheFirstVersionOpens,
		"three sites change only the ports they must":      threeSitesChangeOnlyThePortsTheyMust,
	})
}

func anEditIsPlannedOnWhatIsBuilt(w workspace) {
	first := buildOffice(w)
	w.costs(first, "670")
	testenv.MustEqual(w.t, "what is unknown", nil, first.unknown, nil)
	testenv.MustEqual(w.t, "as_built, which was not asked for", "", first.network.AsBuilt, nil)

	w.write("net.yaml", office+annex) // whose name would take the first port
	second := w.apply("create terraform_data.port[east 3]", updateSite)
	w.says(second, `New: 1 cable (from \"annex\"). Retired: nothing. Total cost 30. Proven the cheapest plan.`, true)
	testenv.MustEqual(w.t, "the order", 1, len(second.network.Order), nil)
	testenv.MustEqual(w.t, "the new cable", "annex", second.network.Changes.NewCables[0].Switch, nil)

	w.configure(fromFile("cost_per_distance = 900"))
	third := w.apply(updateSite)
	w.costs(third, "0")
	sums := []string{first.network.InputSHA256, second.network.InputSHA256, third.network.InputSHA256}
	testenv.MustEqual(w.t, "different sums", 3, len(slices.Compact(sums)), nil)
	w.isSettled()
}

func itTakesOverFromTheDataSource(w workspace) {
	w.write("net.yaml", office)
	w.write("built.json", `{"cores": ["gw"], "assignments": {"east": "gw", "lab": "gw"}, "port_numbers": {"east": 7, "lab": 3}}`)
	w.configure(`data "coreplan_placement" "site" {
		topology_file = "net.yaml"
		built_plan    = jsondecode(file("built.json"))
	}
	` + ports("data.coreplan_placement.site"))
	w.apply("create terraform_data.port[gw 3]", "create terraform_data.port[gw 7]")
	w.configure(fromFile(`built_plan = file("built.json")`))
	w.costs(w.apply("create coreplan_network.site"), "0")
	w.configure(fromFile(""))
	w.says(w.apply(updateSite), "Warning", false)
}

func builtPlanIsReadOnCreation(w workspace) {
	buildOffice(w)
	w.configure(fromFile("strict = true\nbuilt_plan = " + atGateway))
	p := w.apply(updateSite)
	w.costs(p, "670")
	w.says(p, "unread-built-plan", true)
	w.says(p, "-replace", true)
	w.says(w.apply(), "Warning", false)

	p = w.plan("-replace=coreplan_network.site")
	testenv.MustEqual(w.t, "the cores of built_plan", []string{"gw"}, p.network.Cores, nil)
	w.run("apply next.tfplan")
	w.isSettled()

	w.configure(fromFile(""))
	p = w.plan("-replace=coreplan_network.site")
	testenv.MustEqual(w.t, "the cores from nothing", []string{"east"}, p.network.Cores, nil)
	w.costs(p, "670")
}

func anotherViewKeepsThePlan(w workspace) {
	w.write("net.yaml", office+annex+"site: north\n")
	w.configure(fromFile("built_plan = " + atGateway))
	first := w.apply("create coreplan_network.site", "create terraform_data.port[gw 1]", "create terraform_data.port[gw 2]", "create terraform_data.port[gw 3]")
	w.says(first, "ignored-field", true)

	w.configure(fromFile(`include_schedule = true
		include_failures = true
		include_works    = true
		include_as_built = true
		explain          = true
		diagram_format   = "html"
		strict           = true
		ignore_warnings  = ["ignored-field"]`))
	p := w.apply(updateSite)
	w.costs(p, "250")
	testenv.MustEqual(w.t, "the order", first.network.Order, p.network.Order, nil)
	testenv.MustEqual(w.t, "the sum", first.network.InputSHA256, p.network.InputSHA256, nil)
	testenv.MustEqual(w.t, "the warnings", 0, len(p.network.Warnings), nil)
	if !strings.Contains(p.network.Schedule, "annex,gw,primary,new") {
		w.t.Errorf("the schedule is not that of the last edit:\n%s", p.network.Schedule)
	}
	w.isSettled()

	w.configure(fromFile("strict = true"))
	w.fails("plan", "Refused by strict: ignored-field")
	w.configure(fromFile(`diagram_format = "map"`))
	w.fails("plan", "latitude")
}

func noEditShowsNoChange(w workspace) {
	first := buildOffice(w)
	w.write("net.yaml", strings.ReplaceAll(office, "\n", "\r\n"))
	w.apply()
	w.shell("mkdir elsewhere && mv net.yaml elsewhere")
	for _, source := range []string{`topology_file = "elsewhere/net.yaml"`, `topology_files = ["./elsewhere/net.yaml"]`} {
		w.configure(site(source))
		testenv.MustEqual(w.t, "the results from "+source, first.network, w.apply(updateSite).network, nil)
	}
}

// This release would never give the cost that is put into the state here.
func aPlanOfAnotherReleaseIsKept(w workspace) {
	first := buildOffice(w)
	w.shell(`sed -E 's/"total_cost": ?670/"total_cost": 671/' terraform.tfstate >next && mv next terraform.tfstate`)
	w.costs(w.apply(), "671")

	w.configure(fromFile("include_schedule = true"))
	p := w.apply(updateSite)
	w.costs(p, "0")
	if p.network.InputSHA256 == first.network.InputSHA256 {
		w.t.Error("an edit has kept its input_sha256")
	}
	w.isSettled()
}

func anUnknownInputForgetsNothing(w workspace) {
	buildOffice(w)
	w.shell(w.program + " state rm terraform_data.port")
	w.write("later.yaml", office+annex)
	const later = `resource "terraform_data" "later" { input = "later.yaml" }
		output "built" { value = "${coreplan_network.site.total_cost} on port ${coreplan_network.site.port_numbers.annex}" }
		resource "coreplan_network" "site" {
		`
	for _, arguments := range []string{
		"topology_file = terraform_data.later.output",
		"topology_file = \"later.yaml\"\nexplain = terraform_data.later.output == \"\"",
		"topology_file = \"later.yaml\"\nmax_cores = length(terraform_data.later.output)",
		"topology_files = [terraform_data.later.output]",
	} {
		w.configure(later + arguments + "\n}")
		if p := w.plan(); !slices.Contains(p.unknown, "cores") || !slices.Contains(p.unknown, "total_cost") {
			w.t.Errorf("with %s, only these are unknown: %s", arguments, p.unknown)
		}
	}
	w.run("apply next.tfplan")
	testenv.MustEqual(w.t, "the edit", "30 on port 3", w.run("output -raw built"), nil)
	w.isSettled()
}

func anUnknownValueThatIsIgnored(w workspace) {
	configure := func(version, more string) {
		w.configure(`resource "terraform_data" "device" {
			input            = "same"
			triggers_replace = ` + version + `
		}
		locals { switches = { gw = { upgrade_cost = 5, x-id = terraform_data.device.output }, lab = { parent = "gw", distance = 1, upgradable = false }` + more + ` } }
		` + site("switches = local.switches") + `
		resource "terraform_data" "core" { for_each = toset(provider::coreplan::place({ switches = local.switches }).cores) }`)
	}
	const replaceDevice = "delete,create terraform_data.device"
	configure("1", "")
	p := w.apply("create coreplan_network.site", "create terraform_data.core[gw]", "create terraform_data.device", "create terraform_data.port[gw 1]")
	testenv.MustEqual(w.t, "what is unknown", []string{"input_sha256"}, p.unknown, nil)

	// The value turns out to be what it was, so this is no edit, and the costs stay.
	configure("2", "")
	p = w.apply(replaceDevice, updateSite)
	testenv.MustEqual(w.t, "the cores", []string{"gw"}, p.network.Cores, nil)
	w.costs(w.apply(), "6")

	configure("3", `, hall = { parent = "gw", distance = 2, upgradable = false }`)
	w.costs(w.apply("create terraform_data.port[gw 2]", replaceDevice, updateSite), "2")
	w.isSettled()
}

func aFailedOrUnappliedPlanChangesNothing(w workspace) {
	buildOffice(w)
	w.write("net.yaml", office+"  annex: {parent: eats, distance: 30}\n")
	w.fails("apply -auto-approve", `Did you mean "east"?`)

	w.write("net.yaml", office+annex)
	w.plan()
	w.write("net.yaml", office+annex+"# edited since\n")
	w.fails("apply next.tfplan", "input_sha256")

	w.write("net.yaml", office)
	w.costs(w.apply(), "670")
}

func itWarnsBeforeItIsDestroyed(w workspace) {
	buildOffice(w)
	w.configure(fromFile("strict = true"))
	w.apply(updateSite)
	w.says(w.plan("-destroy"), "forgets what is built", true)
	w.configure("")
	w.says(w.plan(), "forgotten-plan", true)

	w.write("net.yaml", office+"ignore_warnings: [forgotten-plan]\n")
	w.configure(fromFile(""))
	w.apply(updateSite)
	w.says(w.plan("-destroy"), "Warning", false)
	w.run("apply next.tfplan")
	testenv.MustEqual(w.t, "the state", "", w.run("state list"), nil)
}

func inlineArgumentsHoldStill(w workspace) {
	const arguments = `
		cost_per_distance = 0.1
		loops             = "keep"
		defaults          = { upgradable = false, ports = null, x-none = {}, x-few = [], x-set = toset([1 / 3, 1e40]) }
		core_models       = tomap({ small = { cost = 10.5, ports = 4 } })
		links             = [{ from = "gw", to = "lab", distance = 33.3, x-mixed = [null, "a", { b = null }] }]
		switches          = sensitive([{ name = "gw", upgradable = true }, "lab"])`
	w.configure(`resource "coreplan_network" "site" {` + arguments + "\n}")
	w.costs(w.apply("create coreplan_network.site"), "13.83")
	w.isSettled()

	// A built core needs neither a price nor leave to be one, which validation cannot know.
	w.configure(`resource "coreplan_network" "site" {
		defaults    = { upgradable = false }
		core_models = { small = { cost = 10.5, ports = 4 } }
		switches    = { gw = {}, lab = { parent = "gw", distance = 33.3 } }
	}`)
	w.costs(w.apply(updateSite), "0")
	w.configure(site(`switches = { lab = { parent = "gw" } }`))
	w.fails("validate", `has parent "gw", which is not defined`)
}

func aLostStateComesBack(w workspace) {
	buildOffice(w)
	w.write("net.yaml", office+annex)
	w.configure(fromFile("include_as_built = true"))
	w.write("backup.json", w.apply("create terraform_data.port[east 3]", updateSite).network.AsBuilt)

	w.shell(`sed -E 's/"private": ?"[^"]*"/"private": ""/' terraform.tfstate >next && mv next terraform.tfstate`)
	w.fails("plan", "terraform state rm")
	w.run("state rm coreplan_network.site")
	w.configure(fromFile(`built_plan = file("backup.json")`))
	w.costs(w.apply("create coreplan_network.site"), "0")
}

// The state has had an edit, so it holds both the plan that is built and the one before.
func theStateOfTheFirstVersionOpens(w workspace) {
	w.shell(`cp "` + w.sandbox.Checkout + `"/dev/e2e/testdata/state-1/* . && mv state.json terraform.tfstate`)
	stored := w.apply()
	w.costs(stored, "458.25")

	w.shell(`sed 's/# more/include_schedule = true/' main.tf >next && mv next main.tf`)
	shown := w.apply(updateSite)
	w.costs(shown, "458.25")
	testenv.MustEqual(w.t, "the sum", stored.network.InputSHA256, shown.network.InputSHA256, nil)

	w.shell(`echo '# edited' >>network.yaml`)
	w.says(w.apply(updateSite), "New: nothing. Retired: nothing. Total cost 0.", true)
}
