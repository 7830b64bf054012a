package render

import (
	"cmp"
	"slices"
	"strings"

	"terraform-provider-coreplan/internal/decimal"
	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/placement/named"
	"terraform-provider-coreplan/internal/results"
	"terraform-provider-coreplan/internal/topology"
)

// Change is one thing in which a plan differs from the built one.
type Change struct {
	What         string
	Switch, Core string // a core has only the first; a trunk's are its core and its gateway
}

// Changes takes a plan whose network has a built one. The summary is a sentence without its full stop.
func Changes(plan *named.Plan) (summary string, changes []Change) {
	for i := range plan.Cores {
		if core := &plan.Cores[i]; core.IsNew {
			changes = append(changes, Change{What: either(isReplaced(plan, core), "replaced core", "new core"), Switch: core.Name})
		}
	}
	counts := []string{document.Plural(len(changes), "new core")}
	if retired := plan.Network.Names(plan.Network.Built.Retired); len(retired) > 0 {
		counts = append(counts, document.Plural(len(retired), "retired core"))
		for _, name := range retired {
			changes = append(changes, Change{What: "retired core", Switch: name})
		}
	}
	list := func(what string, cables []results.Cable) {
		counts = append(counts, document.Plural(len(cables), what))
		for _, cable := range cables {
			changes = append(changes, Change{what, cable.Switch, cable.Core})
		}
	}
	cables := results.CableChanges(plan)
	list("new cable", cables.New)
	list("retired cable", cables.Retired)
	trunks := results.TrunkChanges(plan)
	if len(trunks.New)+len(trunks.Retired) > 0 {
		list("new trunk", trunks.New)
		list("retired trunk", trunks.Retired)
	}
	if len(changes) == 0 {
		return "No changes to the built plan", nil
	}
	return "Changes to the built plan: " + strings.Join(counts, ", "), changes
}

func isReplaced(plan *named.Plan, core *named.Core) bool {
	return core.IsNew && plan.Network.Switches[core.Switch].Role == topology.Existing
}

// CoreStatus is empty for a new core that the plan was free to choose.
func CoreStatus(plan *named.Plan, core *named.Core) string {
	role := plan.Network.Switches[core.Switch].Role
	switch {
	case isReplaced(plan, core):
		return "replaces " + plan.Network.Built.ModelOf(core.Switch)
	case role == topology.Existing:
		return "existing"
	case role == topology.Required:
		return "required"
	}
	return ""
}

// Alternative tells the best plan without a core by how its cores differ.
type Alternative struct{ Without, ExtraCost, Instead, AlsoWithout string }

// Alternatives takes a way to write money.
func Alternatives(plan *named.Plan, write func(decimal.Difference) string) (told []Alternative) {
	planned := make([]string, len(plan.Cores))
	for i, core := range plan.Cores {
		planned[i] = core.Name
	}
	only := func(these, those []string, except string) string {
		return strings.Join(slices.DeleteFunc(slices.Clone(these), func(name string) bool {
			_, shared := slices.BinarySearch(those, name)
			return shared || name == except
		}), ", ")
	}
	for _, a := range plan.Alternatives {
		one := Alternative{Without: a.Without, ExtraCost: "no plan"}
		if extra := results.AlternativeOf(plan, a).ExtraCost; extra != nil {
			one.ExtraCost = write(*extra)
			one.Instead = cmp.Or(only(a.Cores, planned, ""), "(none)")
			one.AlsoWithout = only(planned, a.Cores, a.Without)
		}
		told = append(told, one)
	}
	return told
}
