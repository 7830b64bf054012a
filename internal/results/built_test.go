package results_test

import (
	"testing"

	"terraform-provider-coreplan/dev/plans"
	"terraform-provider-coreplan/dev/testenv"
	"terraform-provider-coreplan/internal/results"
)

func builtOf(t *testing.T, text string) results.Built {
	t.Helper()
	built, err := results.BuiltOf(plans.Solve(t, text))
	if err != nil {
		t.Fatal(err)
	}
	return built
}

// twoTrunks has a core with a trunk to each of two gateways, and the second runs over the priced link.
const twoTrunks = fork + pricedLink + "gateways: [b, c]\ngateway_uplinks: 2\n"

// Users store these keys, so no release may change them.
func TestBuiltHasNoCosts(t *testing.T) {
	t.Parallel()
	keys{
		"cores": "[a,d]", "models": "{a:small,d:small}",
		"assignments": "{b:a,c:d}", "backup_assignments": "{b:d,c:a}",
		"port_numbers": "{b:1,c:2}", "backup_port_numbers": "{b:1,c:2}",
		"cables": "{b:copper,c:copper}", "backup_cables": "{b:fibre,c:fibre}",
		"distances": "{b:2,c:3}", "backup_distances": "{b:8,c:7}",
		"routes": "{b:[b,a],c:[c,d]}", "backup_routes": "{b:[b,c,d],c:[c,b,a]}",
	}.check(t, "cables", builtOf(t, equipped))
	keys{
		"trunks":     "[{core:a,gateway:b,type:trunk,distance:3,route:[a,b]},{core:a,gateway:c,type:trunk,distance:4,route:[a,b,c]}]",
		"paid_links": "[{from:b,to:c,distance:1}]",
	}.check(t, "trunks", builtOf(t, twoTrunks))
}

func TestAPlanThatIsHandedBackBuysNothingAndGivesTheSameText(t *testing.T) {
	t.Parallel()
	for _, text := range []string{equipped, twoTrunks} {
		saved := jsonOf(t, builtOf(t, text))
		again := text + "built_plan: " + saved
		testenv.MustEqual(t, "as_built", saved, jsonOf(t, builtOf(t, again)), nil)
		keys{"total_cost": "0", "bill_of_materials": "[]", "order": "[]"}.check(t, saved, resultsOf(t, again, false))
	}
}
