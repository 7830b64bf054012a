package results

import (
	"slices"

	"terraform-provider-coreplan/internal/decimal"
	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/placement/named"
	"terraform-provider-coreplan/internal/topology"
)

// OfPlan gives the results of a plan, but for the texts, which package render writes. It lists the routes of cables if the rules
// choose them, or withRoutes is set. Its error is a [*diagnose.LimitError], for routes that are too long to list.
func OfPlan(plan *named.Plan, withRoutes bool) (Plan, error) {
	r := withoutRoutes(plan)
	r.addLinks(plan)
	err := r.addTrunks(plan)
	n := plan.Network
	areChosen := n.DiverseRoutes || (n.HasPrices || n.Shared != nil) && !n.OnlyParents
	if err == nil && (withRoutes || areChosen) {
		err = r.addRoutes(plan)
	}
	return r, err
}

func (r *Plan) addLinks(plan *named.Plan) {
	r.DuctCost = plan.DuctCost
	r.PaidLinks = make([]PaidLink, len(plan.PaidLinks()))
	for i, k := range plan.PaidLinks() {
		from, to := plan.Network.Ends(*k.Link)
		r.PaidLinks[i] = PaidLink{From: from, To: to, Distance: k.Distance, Cost: k.Cost}
	}
	r.OverfullLinks = make([]OverfullLink, len(plan.Overfull))
	for i, k := range plan.Overfull {
		from, to := plan.Network.Ends(*k.Link)
		r.OverfullLinks[i] = OverfullLink{From: from, To: to, Cables: k.Cables, FreeWays: k.Duct.FreeWays}
	}
	r.SpareFibres = []SpareLink{}
	for _, k := range plan.SpareLinks() {
		from, to := plan.Network.Ends(*k.Link)
		r.SpareFibres = append(r.SpareFibres, SpareLink{From: from, To: to, Distance: k.Distance, Fibres: int(k.Fibres), Given: k.Duct.GivenFibres})
	}
}

func (r *Plan) addTrunks(plan *named.Plan) error {
	r.Trunks = make([]Trunk, len(plan.Trunks))
	return plan.NameRoutes(plan.TrunkRoutes, func(i int, route []string) {
		t := plan.Trunks[i]
		core, gateway := plan.TrunkNames(t)
		r.Trunks[i] = Trunk{Core: core, Gateway: gateway, Type: t.Type, Distance: t.Distance, Cost: t.Cost, Route: slices.Clone(route)}
	})
}

func (r *Plan) addRoutes(plan *named.Plan) error {
	return plan.NameRoutes(plan.RunRoutes, func(run int, route []string) {
		routes := r.Routes
		if plan.Runs[run].Backup {
			routes = r.BackupRoutes
		}
		routes[route[0]] = slices.Clone(route)
	})
}

func withoutRoutes(plan *named.Plan) Plan {
	r := Plan{
		Warnings:      warningsOf(plan.Warnings),
		CoreCount:     len(plan.Cores),
		TotalCost:     plan.TotalCost,
		EstimatedCost: plan.EstimatedCost,
		LowerBound:    plan.LowerBound,
		UpgradeCost:   plan.UpgradeCost,
		CablingCost:   plan.CablingCost,
		Assignments:   make(map[string]string, len(plan.Runs)),
		Distances:     make(map[string]decimal.Decimal, len(plan.Runs)),
		PortNumbers:   make(map[string]int, len(plan.Runs)),
		CoreDetails:   make(map[string]Core, len(plan.Cores)),
		DroppedLinks:  make([]Link, len(plan.Network.LinksOf(topology.Dropped))),

		BackupAssignments: map[string]string{},
		BackupDistances:   map[string]decimal.Decimal{},
		BackupPortNumbers: map[string]int{},
		Models:            map[string]string{},
		Cables:            map[string]string{},
		BackupCables:      map[string]string{},
		PortsUsed:         map[string]int{},
		Loads:             map[string]decimal.Decimal{},
		Routes:            map[string][]string{},
		BackupRoutes:      map[string][]string{},
		Unprotected:       unprotectedOf(plan),
		BillOfMaterials:   BillOf(plan),
		Order:             OrderOf(plan),
		Changes:           ChangesOf(plan),
		Alternatives:      map[string]Alternative{},
	}
	for _, core := range plan.Cores {
		r.Cores = append(r.Cores, core.Name)
		r.CoreDetails[core.Name] = Core{core.Members, core.UpgradeCost, core.CablingCost, core.LongestDistance}
		r.PortsUsed[core.Name] = core.PortsUsed
		if plan.Network.HasLoads {
			r.Loads[core.Name] = core.Load
		}
		if core.Model != "" {
			r.Models[core.Name] = core.Model
		}
	}
	for _, run := range plan.Runs {
		member, core := plan.Names(run)
		cores, distances, types, ports := r.Assignments, r.Distances, r.Cables, r.PortNumbers
		if run.Backup {
			cores, distances, types, ports = r.BackupAssignments, r.BackupDistances, r.BackupCables, r.BackupPortNumbers
		}
		cores[member] = core
		distances[member] = run.Distance
		ports[member] = run.Port
		if plan.TypeOf(run) != "" {
			types[member] = plan.TypeOf(run)
		}
	}
	for _, a := range plan.Alternatives {
		r.Alternatives[a.Without] = AlternativeOf(plan, a)
	}
	for i, link := range plan.Network.LinksOf(topology.Dropped) {
		r.DroppedLinks[i].From, r.DroppedLinks[i].To = plan.Network.Ends(link)
	}
	return r
}

func unprotectedOf(plan *named.Plan) []string {
	names := []string{}
	for _, cut := range plan.Unprotected() {
		names = append(names, plan.Network.Switches[cut.Switch].Name)
	}
	return names
}

func warningsOf(warnings document.Warnings) []Warning {
	list := make([]Warning, len(warnings))
	for i, w := range warnings {
		list[i] = Warning{Code: w.Code.String(), Message: w.Problem.Phrase().Portable}
	}
	return list
}

// AlternativeOf compares an alternative with its plan.
func AlternativeOf(plan *named.Plan, a named.Alternative) Alternative {
	if len(a.Cores) == 0 {
		return Alternative{Cores: a.Cores}
	}
	return Alternative{new(a.TotalCost.Minus(plan.EstimatedCost)), a.Cores}
}

// OfCurve gives the results of a curve.
func OfCurve(curve named.Curve) Curve {
	points := curve.Points
	r := Curve{Points: make([]Point, len(points)), LowerBounds: make([]decimal.Decimal, len(points)), Warnings: warningsOf(curve.Warnings)}
	for i, point := range points {
		r.Points[i] = Point{point.CoreCount, point.TotalCost}
		r.LowerBounds[i] = point.LowerBound
	}
	return r
}
