// Package named is a plan in the terms of its network, with names and decimals, and what can be asked of it.
package named

import (
	"terraform-provider-coreplan/internal/decimal"
	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/graph"
	"terraform-provider-coreplan/internal/placement/sizing"
	"terraform-provider-coreplan/internal/topology"
	"terraform-provider-coreplan/internal/warning"
)

// Plan is the optimal plan for a network.
type Plan struct {
	Network      *topology.Network
	Cores        []Core            // sorted by name
	Runs         []Run             // sorted by the switch's name, with its backup second
	Trunks       []Trunk           // sorted by core, distance and gateway
	Sizing       *sizing.Sizing    // nil without shared cables
	Overfull     []OverfullLink    // sorted
	Alternatives []Alternative     // sorted; only if they were asked for
	Warnings     document.Warnings // of the input and of the plan
	Policy       warning.Policy    // which has let those through

	TotalCost, UpgradeCost, CablingCost decimal.Decimal
	DuctCost                            decimal.Decimal // a part of CablingCost, and of no core's
	EstimatedCost                       decimal.Decimal // on which it was chosen: TotalCost, unless it has shared cables
	LowerBound                          decimal.Decimal // no plan has a lower estimate

	// These are listed when they are first asked for.
	Routes    func() *graph.Paths // of the runs and the trunks, as the solver laid them
	PaidLinks func() []PaidLink   // sorted

	paid []int32 // the links with a price in the estimate that new cables run over, ascending
}

// Alternative is the best plan without one of a plan's cores.
type Alternative struct {
	Without   string
	Cores     []string // sorted; empty if there is no such plan
	TotalCost decimal.Decimal
}

// Core is a core and the cables that end there.
type Core struct {
	Name    string
	Switch  int      // its index in the network
	IsNew   bool     // it is bought; so is an existing core that becomes another model
	Model   string   // empty if it has none
	Members []string // the switches that are assigned to it; sorted, and never nil

	Ports, PortsUsed                          int             // Ports may be topology.NoLimit
	UpgradeCost, CablingCost, LongestDistance decimal.Decimal // its trunks count in the cost, but not in the distance

	Load    decimal.Decimal // its own, and that of each switch with a cable to it
	MaxLoad decimal.Decimal // decimal.Infinite if not limited
}

// Run is a cable from a switch to a core. Cores and passive points have none.
type Run struct {
	Switch         int32 // an index in the network
	Core           int32 // an index in Plan.Cores
	Distance, Cost decimal.Decimal
	Route          int32 // an index in Plan.Routes
	Port           int   // at its core, from 1
	Type           int16 // an index in the network's cable types, or topology.None
	Backup         bool
	Kept           bool // it is a cable of the built plan
}

// Use is what a cable is for.
type Use uint8

// The uses.
const (
	AsTrunk Use = iota
	AsPrimary
	AsBackup
)

// String is the role in a schedule.
func (u Use) String() string { return [...]string{"trunk", "primary", "backup"}[u] }

// Use tells a primary cable from a backup.
func (r Run) Use() Use {
	if r.Backup {
		return AsBackup
	}
	return AsPrimary
}

// Trunk is a cable from a core to a gateway.
type Trunk struct {
	Core           int32 // an index in Plan.Cores
	Gateway        int32 // an index in the network
	Route          int32 // an index in Plan.Routes
	Type           string
	Distance, Cost decimal.Decimal
	Kept           bool // it is a trunk of the built plan
	Built          int  // if so, its index among those
}

// IsExact reports whether no plan has a lower estimate.
func (p *Plan) IsExact() bool { return p.LowerBound == p.EstimatedCost }

// TrunkNames returns the core and the gateway that a trunk joins.
func (p *Plan) TrunkNames(trunk Trunk) (core, gateway string) {
	return p.Cores[trunk.Core].Name, p.Network.Switches[trunk.Gateway].Name
}

// TypeOf names the type of a run, or is empty if it has none.
func (p *Plan) TypeOf(run Run) string {
	if run.Kept && p.Network.CableTypes != nil {
		i, _ := p.Network.Built.Find(run.Switch, int32(p.Cores[run.Core].Switch))
		return p.Network.Built.Cables[i].Type
	}
	if run.Type == topology.None {
		return ""
	}
	return p.Network.CableTypes[run.Type].Name
}

// Names returns the switch and the core that a run joins.
func (p *Plan) Names(run Run) (member, core string) {
	return p.Network.Switches[run.Switch].Name, p.Cores[run.Core].Name
}

// Curve is the least cost for each number of cores that has a plan.
type Curve struct {
	Points      []Point
	IsEstimated bool // the network has shared cables
	Warnings    document.Warnings
}

// Point is the least cost with exactly CoreCount cores.
type Point struct {
	CoreCount             int
	TotalCost, LowerBound decimal.Decimal
}
