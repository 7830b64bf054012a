package reference

import (
	"bytes"
	"fmt"

	"terraform-provider-coreplan/internal/solver/problem"
)

// designMILP is fixed-charge network design: z_e pays for link e, and each cable and each trunk is a flow over the links that are paid for.
// To tighten it, each switch also has a flow in a directed forest w, to a gateway or without trunks to a core.
//
// It covers ports, second cables, and two trunks to the only two gateways. It has no types, models, reach, loads or diverse routes.
func designMILP(p problem.Problem) []byte {
	d := design{p: p}
	var count, binaries bytes.Buffer
	for e := range p.Links() {
		fmt.Fprintf(&d.costs, " + %d z_%d\n", p.Prices[e], e)
		fmt.Fprintf(&d.rules, " w_%d_0 + w_%[1]d_1 - z_%[1]d <= 0\n", e)
		fmt.Fprintf(&binaries, " z_%d\n", e)
	}
	for v, s := range p.Switches {
		fmt.Fprintf(&d.costs, " + %d y_%d\n", s.UpgradeCost, v)
		fmt.Fprintf(&count, " + y_%d\n", v)
		fmt.Fprintf(&binaries, " y_%d\n", v)
		d.writeCables(v)
		d.writeTrunks(v)
		d.writeForest(v)
	}
	return fmt.Appendf(nil, lpFile, &d.costs, &count, p.MaxCores, &d.rules, &binaries)
}

type design struct {
	p            problem.Problem
	costs, rules bytes.Buffer
}

// writeFlow bounds each arc of a flow by a term. What leaves a switch, less what enters it, is followed by the rest of its equation.
func (d *design) writeFlow(name string, rate int64, capacity func(link, side int) string, rest func(u int) string) {
	balances := make([]bytes.Buffer, len(d.p.Switches))
	for e, k := range d.p.Links() {
		for side, ends := range [...][2]int{{k.From, k.To}, {k.To, k.From}} {
			arc := fmt.Sprintf("%s_%d_%d", name, e, side)
			fmt.Fprintf(&d.costs, " + %d %s\n", rate*k.Distance, arc)
			fmt.Fprintf(&d.rules, " %s - %s <= 0\n", arc, capacity(int(e), side))
			fmt.Fprintf(&balances[ends[0]], " + %s", arc)
			fmt.Fprintf(&balances[ends[1]], " - %s", arc)
		}
	}
	for u := range balances {
		fmt.Fprintf(&d.rules, "%s %s\n", &balances[u], rest(u))
	}
}

func (d *design) writeCables(v int) {
	s := d.p.Switches[v]
	capacity := func(link, _ int) string { return fmt.Sprintf("%d z_%d", s.Need(), link) }
	d.writeFlow(fmt.Sprint("f_", v), d.p.Rate*s.Weight, capacity, func(u int) string {
		if u == v {
			return fmt.Sprintf("+ %d y_%d = %[1]d", s.Need(), v)
		}
		return fmt.Sprintf("+ x_%d_%d = 0\n x_%[1]d_%d - y_%[2]d <= 0", v, u)
	})
	if s.Ports == problem.Unlimited {
		return
	}
	for client := range d.p.Switches {
		if client != v {
			fmt.Fprintf(&d.rules, " + x_%d_%d\n", client, v)
		}
	}
	fmt.Fprintf(&d.rules, " - %d y_%d <= 0\n", s.Ports, v)
}

func (d *design) writeTrunks(v int) {
	if d.p.Trunks == 0 || d.p.IsGateway(int32(v)) {
		return
	}
	capacity := func(link, _ int) string { return fmt.Sprint("z_", link) }
	for _, gateway := range d.p.Gateways {
		d.writeFlow(fmt.Sprintf("t_%d_%d", v, gateway), d.p.Rate, capacity, func(u int) string {
			switch u {
			case v:
				return fmt.Sprintf("- y_%d = 0", v)
			case int(gateway):
				return fmt.Sprintf("+ y_%d = 0", v)
			}
			return "= 0"
		})
	}
}

func (d *design) writeForest(v int) {
	capacity := func(link, side int) string { return fmt.Sprintf("w_%d_%d", link, side) }
	d.writeFlow(fmt.Sprint("g_", v), 0, capacity, func(u int) string {
		supply := 0
		if u == v {
			supply = 1
		}
		switch {
		case d.p.Trunks == 0:
			return fmt.Sprintf("+ r_%d_%d = %d\n r_%[1]d_%d - y_%[2]d <= 0", v, u, supply)
		case d.p.IsGateway(int32(u)):
			return fmt.Sprintf("+ r_%d_%d = %d", v, u, supply)
		}
		return fmt.Sprint("= ", supply)
	})
}
