package e2e

import (
	"encoding/json"
	"path/filepath"
	"slices"
	"testing"

	"terraform-provider-coreplan/dev/testenv"
	"terraform-provider-coreplan/internal/results"
)

// A building is added, one is given up, and the price of a core's room rises so far that a first plan would go elsewhere.
func TestTheSecondYearDestroysNoCoreAndStatesItsChanges(t *testing.T) {
	t.Parallel()
	s := testenv.Installed(t)
	dir := filepath.Join(s.Checkout, "examples", "second-year")
	s.Shell(t, dir, `terraform init && ./apply.sh
		sed -e /canteen/d -e 's/distance: 120/&, upgrade_cost: 9000/' network.yaml >next.yaml
		echo '  depot: {parent: stores, distance: 2000}
  yard: {parent: depot, distance: 50, upgradable: false}' | cat next.yaml - >network.yaml
		echo 'output "changes" { value = local.plan.changes }' >changes.tf
		terraform plan -out=year.tfplan`)
	check(t, s, dir, exchange{"coreplan solve network.yaml -o json | tr -d ' \n'", `"cores":["depot","gw",`})

	var planned struct {
		Resources []struct {
			Name, Index string
			Change      struct{ Actions []string }
		} `json:"resource_changes"`
		Outputs struct {
			Changes struct{ After results.Changes }
		} `json:"output_changes"`
	}
	if err := json.Unmarshal([]byte(s.Shell(t, dir, "terraform show -json year.tfplan")), &planned); err != nil {
		t.Fatal(err)
	}
	var done, stated []string
	for _, r := range planned.Resources {
		for _, action := range r.Change.Actions {
			if action != "no-op" {
				done = append(done, action+" "+r.Name+" "+r.Index)
			}
		}
	}
	changes := planned.Outputs.Changes.After
	for _, core := range changes.NewCores {
		stated = append(stated, "create core "+core)
	}
	for action, cables := range map[string][]results.Cable{"create": changes.NewCables, "delete": changes.RetiredCables} {
		for _, cable := range cables {
			stated = append(stated, action+" cable "+cable.Switch+" to "+cable.Core)
		}
	}
	want := []string{"create cable yard to depot", "create core depot", "delete cable canteen to offices"}
	testenv.MustEqual(t, "Terraform's plan", want, slices.Sorted(slices.Values(done)), nil)
	testenv.MustEqual(t, "changes", want, slices.Sorted(slices.Values(stated)), nil)
	check(t, s, dir, exchange{"rm changes.tf && ./apply.sh && coreplan solve network.yaml --built-plan built.json", "No changes to the built plan"})
}

// Every rule that leaves something in the ground is on, and apply.sh fails if its second plan has changes.
func TestTheExampleSavesAllThatIsBuilt(t *testing.T) {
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
		terraform init && ./apply.sh`)
	check(t, s, dir,
		exchange{"tr -d ' \n' <built.json", `"trunks":[{"core":`},
		exchange{"coreplan solve network.yaml --built-plan built.json 2>&1 | head -n 4 | xargs", "No changes to the built plan 2 cores for 5 switches Total cost 0 ="})
}

// The canteen's duct to the offices is dug up, and its only way is now round by the works.
func TestACableWhoseDuctIsGoneIsLaidAnew(t *testing.T) {
	t.Parallel()
	s := testenv.Installed(t)
	dir := filepath.Join(s.Checkout, "examples", "second-year")
	s.Shell(t, dir, `terraform init && ./apply.sh
		sed 's/canteen: {parent: offices, distance: 90/canteen: {parent: gw, distance: 200/' network.yaml >next.yaml
		mv next.yaml network.yaml
		echo 'output "cost" { value = local.plan.total_cost }' >cost.tf`)
	check(t, s, dir,
		exchange{"terraform plan | tr -s ' \n' ' '", `the built cable from "canteen" to "offices" is retired: the link from "canteen" to "offices", on its route, is gone.`},
		exchange{"terraform plan | tr -s ' '", "cost = 1280"})
}
