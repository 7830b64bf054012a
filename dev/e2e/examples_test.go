package e2e

import (
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"terraform-provider-coreplan/dev/testenv"
)

const apply = "terraform apply -auto-approve"

// exchange is a script, and text that it must print.
type exchange struct{ script, want string }

func output(name, want string) exchange { return exchange{"terraform output -json " + name, want} }

// examples is what to run in each example, after it has been applied.
var examples = map[string][]exchange{
	"provider":   {{"terraform providers", "terraform.local/network/coreplan"}},
	"quickstart": {output("assignments", `{"gw":"east","lab":"east"}`), {"terraform state list", `terraform_data.uplink["lab"]`}},
	"campus":     {output("cores", `["halls","library","medical","science"]`), output("cost", `"total":54758.4`)},

	"data-sources/coreplan_placement":  {output("cores", `["depot","gw"]`), output("dropped_links", `[{"from":"east","to":"west"}]`)},
	"data-sources/coreplan_cost_curve": {output("costs", "[1320,800,980]")},
	"resources/coreplan_network":       {output("summary", "New: 1 core, 2 cables. Retired: nothing. Total cost 665.50.")},
	"functions/place":                  {output("cores", `["depot","gw"]`)},

	"phased-rollout": {
		output("cores", `["gateway","medical"]`),
		{`terraform plan -var 'existing_cores=["gateway","medical"]'`, "No changes."},
		{apply + ` -var 'existing_cores=["gateway","medical"]' -var max_cores=4 | grep '^terraform_data.core.*: [CD]' | cut -d: -f1 | sort -u | xargs`, "terraform_data.core[halls] terraform_data.core[science]\n"},
		output("cores", `["gateway","halls","medical","science"]`),
	},
	"register": {
		output("summary", "Total cost 270."),
		{"sed -i.old 's/Library/Hall/; s/^  Hall:/& {renamed_from: Library}/' site.yaml && cp moved.tf.example moved.tf && terraform plan", "0 to add, 1 to change, 0 to destroy."},
	},
	"own-design": {output("best_cores", `["gateway","halls","medical"]`), output("extra_cost", "312")},
	"choose-budget": {
		output("core_count", "4"),
		{"! terraform plan -var money=50000", "The plan costs 54758.4, but there is only 50000."},
	},
	"ring": {output("assignments", `{"bridge":"exchange","church":"school","harbour":"station","market":"exchange","mill":"exchange"}`), output("proven", "true")},
	"hardware": {
		output("models", `{"research":"small","wards":"large"}`), output("backups", `{"surgery":"research"}`),
		output("cables", `"gw":"om4"`), output("alternatives", `"research":{"cores":["labs","wards"],"extra_cost":200}`),
	},
	"order": {
		output("parts", `{"LR optic":2,"SR optic":6,"patch lead":8,"power supply":2}`), output("total", "14119"),
		{apply + " -var 'slack=10 m' >/dev/null && terraform output -json parts", `{"SR optic":8,"patch lead":8,"power supply":2}`},
	},
	"olts": {
		output("olts", `{"exchange":"olt-16","school":"olt-8","station":"olt-16"}`),
		output("subscribers", `{"exchange":900,"school":490,"station":540}`),
		{"! terraform plan -var max_olts=1", "the loads add up to 1930"},
		{apply + " -var max_olts=2 >/dev/null && terraform output -json subscribers", `{"market":920,"school":1010}`},
	},
	"one-cut": {
		output("cores", `["emergency","imaging"]`), output("trunks", `"imaging \u003e MH-3 \u003e dc-east"`),
		output("worst_failure", `{"cables":"4","from":"MH-1","kind":"link","lost":"2","to":"dc-west","unprotected":""}`),
		{"! terraform plan -var diverse_routes=false", "One cut takes down imaging, wards."},
	},
	"shared-cable": {
		output("metres", `{"12f":690,"48f":1270}`), output("total_cost", "27898"), output("works", "link,MH-2,labs,D7,300,9000,1,16,48f,32,"),
		{apply + ` -var 'more_files=["annex.yaml"]' >/dev/null && terraform output -raw works`, "link,MH-2,gym,D5,220,0,1,4,,4,"},
		output("metres", `{"12f":140}`),
	},
	"two-sheets": {
		output("bill", `[{"cost":6500,"item":"large","kind":"core","length":0,"quantity":1},`),
		output("schedule", "physics,computing,backup,new,os2"), output("map", "200 m at latitude 52"),
	},
	"workbook": {
		output("unprotected", "[]"),
		{`terraform output -raw page >plan.html && coreplan solve hospital.xlsx rules.yaml --output html | cmp - plan.html && cat plan.html`, "<strong>£59,200</strong>"},
	},
	"drawing": {
		output("cores", `["library","works"]`), output("distances", `{"gym":177,"labs":139,"office":138}`),
		{`! terraform plan -var 'snap_distance=1 m'`, "The narrowest gap is"},
	},
	"netbox":      {output("distances", `{"hq-2":30,"plant-1":220,"store-1":340}`), {"terraform plan", "1 for power"}},
	"second-year": {output("summary", "New: 2 cores, 3 cables."), {"terraform test", "2 passed, 0 failed"}},
	"ports":       {output("members", `{"north":["north-1","north-2","north-3","north-4"],"south":["gw","south-1"]}`)},
	"pipeline": {
		{"./write-configs.sh; echo out/*", "out/emergency.cfg out/wards.cfg\n"},
		{"cat out/emergency.cfg", "hostname emergency\ninterface Ethernet1\n  description to dc-west\ninterface Ethernet2\n  description to imaging\n"}, // a backup
		{"! terraform plan -destroy", "prevent_destroy"},
		{"terraform plan -out=same.tfplan >/dev/null && ./check-cost.sh same.tfplan 0", "true"},
		{"terraform plan -refresh-only -out=same.tfplan >/dev/null && ./check-cost.sh same.tfplan 0", "true"},
		{
			`sed 's/ports = 8/&, core_uplinks = 2/' main.tf >next && mv next main.tf && terraform plan -out=edit.tfplan >/dev/null
			./check-cost.sh edit.tfplan 100000 && ! ./check-cost.sh edit.tfplan 100`, "true\nfalse\n",
		},
		{`sed 's/ports = 8/&, core_uplink = 2/' main.tf >next && mv next main.tf && ! terraform plan -out=bad.tfplan`, "Refused by strict: ignored-field"},
		{"! ./check-cost.sh bad.tfplan 100000", "false"},
	},
}

func check(t *testing.T, s *testenv.Sandbox, dir string, exchanges ...exchange) {
	t.Helper()
	for _, e := range exchanges {
		if got := s.Shell(t, dir, e.script); !strings.Contains(got, e.want) {
			t.Errorf("%s printed\n%s\nwant %s", e.script, got, e.want)
		}
	}
}

func TestExamples(t *testing.T) {
	t.Parallel()
	s := testenv.Installed(t)
	root := filepath.Join(s.Checkout, "examples")
	err := fs.WalkDir(os.DirFS(root), ".", func(path string, _ fs.DirEntry, err error) error {
		if filepath.Ext(path) == ".tf" && examples[filepath.Dir(path)] == nil {
			t.Errorf("no test runs %s", path)
		}
		return err
	})
	if err != nil {
		t.Fatal(err)
	}
	for name, exchanges := range examples {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			dir := filepath.Join(root, name)
			if got := s.Shell(t, dir, "terraform init && "+apply+" && terraform plan -detailed-exitcode"); strings.Contains(got, "Warning: Check") != (name == "netbox") {
				t.Errorf("only the export from NetBox should warn:\n%s", got)
			}
			check(t, s, dir, exchanges...)
		})
	}
}

func TestValidateAndDeferral(t *testing.T) {
	t.Parallel()
	s := testenv.Installed(t)
	for name, c := range map[string]struct {
		files map[string]string
		exchange
	}{
		"validate sees a fault beside an unknown value": {
			map[string]string{"main.tf": `
				variable "cost" {}
				data "coreplan_placement" "it" {
				  switches = { east = { upgrade_cost = var.cost }, lab = { parent = "eats", distance = 1, upgrade_cost = var.cost } }
				}`},
			exchange{"! terraform validate", `switches.lab.parent: switch "lab" has parent "eats"`},
		},
		"a file may be written by the same run, and warns once": {
			map[string]string{"main.tf": `
				resource "terraform_data" "export" {
				  provisioner "local-exec" { command = "echo 'switches: {a: {upgrade_cost: 1, site: x}}' >net.yaml" }
				}
				data "coreplan_placement" "it" {
				  topology_file = "net.yaml"
				  depends_on    = [terraform_data.export]
				}`},
			exchange{"terraform validate && " + apply + " >log && echo warnings: $(grep -c -e 'Warning: Check' -e 'similar warning' log)", "warnings: 1"},
		},
		"a path may start at the home": {
			map[string]string{"main.tf": `
				data "coreplan_placement" "it" { topology_file = "~/n.csv" }
				output "cost" { value = data.coreplan_placement.it.total_cost }`},
			exchange{`printf 'name,upgrade_cost\na,77\n' >~/n.csv && terraform plan`, "cost = 77"},
		},
		"terraform test can override every result": {
			map[string]string{"main.tf": `
				data "coreplan_placement" "it" { topology_file = "none.yaml" }
				data "coreplan_cost_curve" "it" { topology_file = "none.yaml" }`},
			exchange{`cat >it.tftest.hcl <<EOF && terraform test
override_data {
  target = data.coreplan_placement.it
  values = {
    dropped_links = [{ from = "a", to = "b" }]
    alternatives  = { a = { extra_cost = 4, cores = ["b"] } }
    changes       = { new_cores = [], new_cables = [{ switch = "b", core = "a" }], retired_cables = [] }
    bill_of_materials = [{ kind = "core", item = "core", quantity = 1, length = 0, cost = 4 }]
    core_details  = { a = { members = ["b"], upgrade_cost = 1, cabling_cost = 2, longest_distance = 3 } }
  }
}
override_data {
  target = data.coreplan_cost_curve.it
  values = { points = [{ core_count = 1, total_cost = 9 }] }
}
run "it" {
  assert {
    condition     = data.coreplan_placement.it.alternatives[data.coreplan_placement.it.changes.new_cables[0].core].extra_cost == data.coreplan_placement.it.bill_of_materials[0].cost
    error_message = "An override is lost."
  }
  assert {
    condition     = data.coreplan_placement.it.dropped_links[0].to == data.coreplan_placement.it.core_details.a.members[0] && data.coreplan_cost_curve.it.points[0].total_cost == 9
    error_message = "An override is lost."
  }
}
EOF`, "1 passed, 0 failed"},
		},
		"the function plans under depends_on": {
			map[string]string{
				"main.tf": `
					resource "terraform_data" "first" {}
					module "site" {
					  source     = "./site"
					  depends_on = [terraform_data.first]
					}`,
				"site/main.tf": `resource "terraform_data" "uplink" { for_each = provider::coreplan::place("2 1 5 9 1 2 3").assignments }`,
			},
			exchange{"terraform plan", `module.site.terraform_data.uplink["2"] will be created`},
		},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			dir := t.TempDir()
			for path, text := range c.files {
				s.WriteModule(t, filepath.Join(dir, path), text)
			}
			s.Shell(t, dir, "terraform init")
			check(t, s, dir, c.exchange)
		})
	}
}
