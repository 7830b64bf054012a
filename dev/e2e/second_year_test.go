package e2e

import (
	"encoding/json"
	"fmt"
	"path/filepath"
	"slices"
	"testing"

	"terraform-provider-coreplan/dev/testenv"
	"terraform-provider-coreplan/internal/results"
)

// year is what Terraform would do to the devices, and what the result changes says.
type year struct {
	Resources []string
	Changes   string
}

func plannedYear(t *testing.T, s *testenv.Sandbox, dir string) (y year) {
	t.Helper()
	shown := s.Shell(t, dir, `echo 'output "changes" { value = local.plan.changes }' >changes.tf
		terraform plan -out=year.tfplan >/dev/null
		terraform show -json year.tfplan
		rm changes.tf`)
	var planned struct {
		Resources []struct {
			Name, Index string
			Change      struct{ Actions []string }
		} `json:"resource_changes"`
		Outputs struct {
			Changes struct{ After results.Changes }
		} `json:"output_changes"`
	}
	if err := json.Unmarshal([]byte(shown), &planned); err != nil {
		t.Fatal(err)
	}
	for _, r := range planned.Resources {
		for _, action := range r.Change.Actions {
			if action != "no-op" && r.Name != "site" {
				y.Resources = append(y.Resources, action+" "+r.Name+" "+r.Index)
			}
		}
	}
	slices.Sort(y.Resources)
	changes := planned.Outputs.Changes.After
	y.Changes = fmt.Sprint(changes.NewCores, changes.NewCables, changes.RetiredCables)
	return y
}

func TestEachYearChangesOnlyTheResourcesOfTheCablesThatChange(t *testing.T) {
	t.Parallel()
	s := testenv.Installed(t)
	dir := filepath.Join(s.Checkout, "examples", "second-year")
	s.Shell(t, dir, `cat >network.yaml <<END
loops: keep
gateways: [gw]
gateway_uplinks: 2
required_cores: [east, west]
max_cores: 2
headroom: 0.25
core_models: {standard: {cost: 3000, ports: 8}}
switches: {lab: {core_uplinks: 2}}
links:
- {from: gw, to: east, distance: 400}
- {from: gw, to: west, distance: 500}
- {from: east, to: canteen, distance: 50}
- {from: east, to: hall, distance: 60}
- {from: east, to: lab, distance: 70}
- {from: east, to: stores, distance: 80}
- {from: west, to: stores, distance: 900}
- {from: west, to: yard, distance: 90}
END
		terraform init && `+apply)
	check(t, s, dir, exchange{"terraform state list | grep -c -e '^terraform_data.port' -e '^terraform_data.trunk'", "11\n"})
	for _, c := range []struct {
		name, edit string
		want       year
	}{
		{
			"a switch is added whose name sorts first", "cat network.yaml; echo '- {from: east, to: annex, distance: 40}'",
			year{[]string{"create port east port 6"}, "[] [{annex east}] []"},
		},
		{
			"a switch is removed", "grep -v canteen network.yaml",
			year{[]string{"delete port east port 1"}, "[] [] [{canteen east}]"},
		},
		{
			"a duct is lost", "grep -v 'east, to: stores' network.yaml",
			year{[]string{"create port west port 3", "delete port east port 5"}, "[] [{stores west}] [{stores east}]"},
		},
	} {
		s.Shell(t, dir, "("+c.edit+") >next.yaml && mv next.yaml network.yaml")
		testenv.MustEqual(t, c.name, c.want, plannedYear(t, s, dir), nil)
		s.Shell(t, dir, apply)
	}
}

// A building is added, one is given up, and the price of a core's room rises so far that a first plan would go elsewhere.
func TestTheSecondYearDestroysNoCoreAndStatesItsChanges(t *testing.T) {
	t.Parallel()
	s := testenv.Installed(t)
	dir := filepath.Join(s.Checkout, "examples", "second-year")
	s.Shell(t, dir, "terraform init && "+apply+`
		sed -e /canteen/d -e 's/distance: 120/&, upgrade_cost: 9000/' network.yaml >next.yaml
		echo '  depot: {parent: stores, distance: 2000}
  yard: {parent: depot, distance: 50, upgradable: false}' | cat next.yaml - >network.yaml`)
	check(t, s, dir, exchange{"coreplan solve network.yaml -o json | tr -d ' \n'", `"cores":["depot","gw",`})

	testenv.MustEqual(t, "the plan", year{
		Resources: []string{"create core depot", "create port depot port 1", "delete port offices port 1"},
		Changes:   "[depot] [{yard depot}] [{canteen offices}]",
	}, plannedYear(t, s, dir), nil)
	check(t, s, dir, exchange{apply + " && terraform plan -detailed-exitcode", "No changes."})
}

// Every rule that leaves something in the ground is on.
func TestTheExampleRemembersAllThatIsBuilt(t *testing.T) {
	t.Parallel()
	s := testenv.Installed(t)
	dir := filepath.Join(s.Checkout, "examples", "second-year")
	s.Shell(t, dir, `cat >>network.yaml <<END
loops: keep
gateways: [gw]
gateway_uplinks: 2
diverse_routes: true
replace_cores: true
defaults: {core_uplinks: 2}
links: [{from: canteen, to: stores, distance: 800}]
END
		terraform init && `+apply)
	check(t, s, dir,
		exchange{"terraform output summary", "trunks. Retired: nothing."},
		exchange{"echo '# an edit' >>network.yaml && " + apply, `summary = "New: nothing. Retired: nothing. Total cost 0.`})
}

// The canteen's duct to the offices is dug up, and its only way is now round by the works.
func TestACableWhoseDuctIsGoneIsLaidAnew(t *testing.T) {
	t.Parallel()
	s := testenv.Installed(t)
	dir := filepath.Join(s.Checkout, "examples", "second-year")
	s.Shell(t, dir, "terraform init && "+apply+`
		sed 's/canteen: {parent: offices, distance: 90/canteen: {parent: gw, distance: 200/' network.yaml >next.yaml
		mv next.yaml network.yaml
		echo 'output "cost" { value = local.plan.total_cost }' >cost.tf`)
	check(t, s, dir,
		exchange{"terraform plan | tr -s ' \n' ' '", `the built cable from "canteen" to "offices" is retired: the link from "canteen" to "offices", on its route, is gone.`},
		exchange{"terraform plan | tr -s ' '", "cost = 1280"})
}
