package bench

import (
	"path/filepath"
	"testing"
	"time"

	"terraform-provider-coreplan/dev/netgen"
)

func BenchmarkTerraformPlan(b *testing.B) {
	r := newRig(b)
	r.write(b, "net.yaml", netgen.YAML(netgen.New(netgen.Campus, 10_000, 200, 1)))
	plan := func(b *testing.B, dir string) time.Duration {
		b.Helper()
		r.Shell(b, filepath.Join(r.dir, dir), "terraform init")
		run := r.timed(b, "terraform", "-chdir="+dir, "plan")
		if run.status != 0 {
			b.Fatal(run.stderr)
		}
		return run.took
	}
	r.write(b, "main.tf", []byte(`output "count" { value = length(yamldecode(file("net.yaml")).switches) }`))
	r.WriteModule(b, filepath.Join(r.dir, "planned", "main.tf"), `
		data "coreplan_placement" "it" { topology_file = "../net.yaml" }
		output "count" { value = length(data.coreplan_placement.it.assignments) }`)

	r.WriteModule(b, filepath.Join(r.dir, "built", "main.tf"), `
		resource "coreplan_network" "it" { topology_file = "../net.yaml" }
		output "count" { value = length(coreplan_network.it.assignments) }`)

	b.Run("campus/10000/200", func(b *testing.B) {
		own := plan(b, "planned")
		baseline := plan(b, ".")
		report(b, own, "ms")
		report(b, baseline, "baseline-ms")
		b.ReportMetric(own.Seconds()/baseline.Seconds(), "times-slower")
	})
	b.Run("resource/campus/10000/200", func(b *testing.B) {
		dataSource := plan(b, "planned")
		r.Shell(b, filepath.Join(r.dir, "built"), "terraform init && terraform apply -auto-approve")
		unedited := plan(b, "built")
		r.Shell(b, r.dir, "echo '  annex: {parent: sw-1, distance: 10, upgrade_cost: 9000}' >>net.yaml")
		edited := plan(b, "built")
		report(b, unedited, "ms")
		report(b, edited, "edited-ms")
		b.ReportMetric(unedited.Seconds()/dataSource.Seconds(), "times-data-source")
		b.ReportMetric(edited.Seconds()/dataSource.Seconds(), "edited-times-data-source")
	})
}
