package named

import (
	"iter"

	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/placement/diagnose"
)

// RunRoutes visits each run, by its index, with the switches on its route, until visit returns false. visit must not keep them.
func (p *Plan) RunRoutes(visit func(run int, route []int32) bool) {
	p.visitRoutes(len(p.Runs), func(i int) int32 { return p.Runs[i].Route }, visit)
}

// TrunkRoutes is [Plan.RunRoutes] for the trunks.
func (p *Plan) TrunkRoutes(visit func(trunk int, route []int32) bool) {
	p.visitRoutes(len(p.Trunks), func(i int) int32 { return p.Trunks[i].Route }, visit)
}

func (p *Plan) visitRoutes(count int, routeOf func(i int) int32, visit func(int, []int32) bool) {
	var switches []int32
	for i := range count {
		switches = p.Routes().AppendVertices(switches[:0], int(routeOf(i)))
		if !visit(i, switches) {
			return
		}
	}
}

// NameRoutes visits [Plan.RunRoutes] or [Plan.TrunkRoutes] by the names of their switches, which visit must not
// keep. The routes of a deep network are quadratic in its size, so it may stop with a [*diagnose.LimitError].
func (p *Plan) NameRoutes(all iter.Seq2[int, []int32], visit func(i int, names []string)) error {
	const separator = len(" > ")
	bytes := 0
	var names []string
	for i, route := range all {
		names = names[:0]
		bytes -= separator
		for _, v := range route {
			name := p.Network.Switches[v].Name
			names = append(names, name)
			bytes += len(name) + separator
		}
		if bytes > document.MaxBytes {
			return &diagnose.LimitError{Reason: document.Say("The routes take more than %d MiB to list, which is the limit. "+
				"Plan the network in parts, or ask for an output without routes, such as the bill.", document.MaxBytes>>20)}
		}
		visit(i, names)
	}
	return nil
}
