package placement_test

import (
	"fmt"
	"strings"
	"testing"

	"terraform-provider-coreplan/internal/placement"
)

func TestNoPlanNamesTheHardwareRuleAndItsNumber(t *testing.T) {
	t.Parallel()
	const chain = "defaults: {upgrade_cost: 10}\nswitches: {a: , b: {parent: a, distance: 5, upgradable: no}, c: {parent: b, distance: 700}}"
	for arguments, want := range map[string]string{
		"defaults: {core_uplinks: 2, max_distance: 600}":                  `switch "b" has max_distance 600, but the nearest second core, "c", is 700 away.`,
		"defaults: {core_uplinks: 2}\nforbidden_cores: [c]":               `switch "b" has core_uplinks 2, but only one switch in its site can be a core.`,
		"defaults: {core_uplinks: 2}\nmax_cores: 1":                       "No plan with 1 core gives every switch its core_uplinks. It takes at least 2 cores.",
		"cable_types: {om4: {max_distance: 400}}\nforbidden_cores: [c]":   `switch "c" needs a run of 705 to the nearest, "a", but the longest cable type, "om4", spans 400.`,
		"cable_types: {om4: {max_distance: 400}}\nmax_upgrade_cost: 19.5": "No plan keeps its upgrades within max_upgrade_cost, which is 19.5. It takes at least 20.",
	} {
		if _, err := placement.Solve(t.Context(), request(chain, arguments)); !strings.Contains(fmt.Sprint(err), want) {
			t.Errorf("%s\n got: %v\nwant: %s", arguments, err, want)
		}
	}
}
