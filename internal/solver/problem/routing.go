package problem

import "slices"

// Routing is the rules on the ways that cables take, and on the trunks that join cores to gateways. The zero value has none.
type Routing struct {
	// Gateways ascend. Where there are trunks or diverse routes, each part of the network has at least one.
	Gateways []int32

	// Trunks is how many each core has, unless it is a gateway: 0, 1 or 2. Their cost is not under MaxUpgradeCost.
	Trunks int

	// TrunkTypes price a trunk as CableTypes do a cable of weight 1. If there are none, Rate does.
	TrunkTypes []CableType

	// Diverse keeps a switch's two cables apart, and a core's two trunks, but for its chokepoints. A gateway's cables are exempt.
	Diverse bool

	// BuiltRoutes has the route of each of Built. One that is not given, or all if this is nil, lies on the shortest way.
	// A switch that [Problem.IsDiverse] has a route for each.
	BuiltRoutes [][2]Route

	// BuiltTrunks has the routes of the trunks that could be kept, each from a required core to a gateway.
	// They ascend by core, and then by gateway. A core has at most two. A kept trunk costs nothing and needs no type.
	BuiltTrunks []Route
}

// IsGateway reports whether v is one of the gateways.
func (r *Routing) IsGateway(v int32) bool {
	_, found := slices.BinarySearch(r.Gateways, v)
	return found
}

// IsDiverse reports whether v needs two cables that are kept apart.
func (p *Problem) IsDiverse(v int32) bool { return p.Diverse && p.Need(int(v)) == 2 && !p.IsGateway(v) }

// HasDiverse reports whether any switch does.
func (p *Problem) HasDiverse() bool {
	for v := 0; p.Diverse && v < len(p.Switches); v++ {
		if p.IsDiverse(int32(v)) {
			return true
		}
	}
	return false
}

// BuiltRoute is the route of v's built cable to a core, which may not be given.
func (p *Problem) BuiltRoute(v, core int32) Route {
	if p.BuiltRoutes == nil {
		return Route{}
	}
	return p.BuiltRoutes[v][slices.Index(p.Built[v][:], core)]
}

// Route is the switches on a way, both ends included, and the links between them. No switch comes twice.
type Route struct{ Switches, Links []int32 }

// IsGiven is false for the zero value, which stands for the shortest way.
func (r Route) IsGiven() bool { return r.Switches != nil }

// Start is the first switch of a route.
func (r Route) Start() int32 { return r.Switches[0] }

// End is the last switch of a route.
func (r Route) End() int32 { return r.Switches[len(r.Links)] }

// Trunk is a cable from a core to a gateway.
type Trunk struct {
	Core, Gateway  int32
	Distance, Cost int64
	Type           int   // among TrunkTypes; None if there are none, or it is kept
	Kept           bool  // it is one of BuiltTrunks
	Built          int   // if so, its index there
	Route          Route // not given for a new trunk on the shortest way, where no other has to be kept apart from it
}

// Path is how a cable of a switch that [Problem.IsDiverse] runs. It may be new though a built one has the same ends.
type Path struct {
	Cable int // among the plan's
	Kept  bool
	Route Route
}
