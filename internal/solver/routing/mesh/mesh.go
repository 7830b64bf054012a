// Package mesh lays out any problem as a graph, and finds what is near to what.
//
// Nothing here depends on which links are parents, so neither does any method that stands on it.
package mesh

import (
	"slices"

	"terraform-provider-coreplan/internal/graph"
	"terraform-provider-coreplan/internal/solver/problem"
)

// Mesh is a checked problem with the facts about its shape. It is never changed once built.
type Mesh struct {
	problem.Problem

	Graph   graph.Graph
	Lengths []int64 // by link, for new cables
	Barrier int64   // that of a closed link, if there are any
	drawn   []int64 // for kept ones, to which no link is closed

	Part  []int32 // for each switch, its connected part; they are numbered by their lowest switches
	Parts int

	Ceiling int64 // no plan costs more, if the totals fit
	Dearest int64 // nor does any one core or cable

	fits  bool
	built []keepable // by switch; nil if none is built
}

// tooLong is more than any shortest path in a network whose totals fit.
const tooLong = 2*problem.MaxTotal + 1

// New lays out a problem whose ranges have been checked.
func New(p problem.Problem) *Mesh {
	m := &Mesh{Problem: p}
	links := make([]graph.Link, 0, len(p.Switches)+len(p.Loops))
	for _, k := range p.Links() {
		links = append(links, graph.Link{From: int32(k.From), To: int32(k.To)})
		m.Lengths = append(m.Lengths, min(k.Distance, tooLong))
	}
	m.drawn = m.Lengths
	m.Graph = graph.New(len(p.Switches), links)
	m.measure()
	if m.Built != nil {
		m.measureBuilt()
	}
	if m.Closed != nil {
		m.close()
	}
	return m
}

// close makes each closed link longer than any two routes over open ones.
func (m *Mesh) close() {
	m.Barrier = max(problem.CappedProduct(m.Span(), 3), 1)
	m.fits = m.fits && problem.CappedProduct(m.Barrier, int64(len(m.Lengths))) <= problem.MaxTotal
	m.Lengths = slices.Clone(m.drawn)
	for link, isClosed := range m.OrFull(m.Closed) {
		if isClosed {
			m.Lengths[link] = m.Barrier
		}
	}
}

// LengthOf is the length of a route, to which no link is closed.
func (m *Mesh) LengthOf(route problem.Route) (length int64) {
	for _, link := range route.Links {
		length = problem.CappedSum(length, m.drawn[link])
	}
	return length
}

// Fits reports whether all totals keep within [problem.MaxTotal].
func (m *Mesh) Fits() bool { return m.fits }

// measure bounds each distance by the path over the lowest switch of the part, or by all its links.
func (m *Mesh) measure() {
	n := len(m.Switches)
	m.Part = slices.Repeat([]int32{problem.None}, n)
	depth := make([]int64, n)
	e := m.NewExplorer()
	var radii []int64
	for root := range int32(n) {
		if m.Part[root] != problem.None {
			continue
		}
		radii = append(radii, 0)
		for v, distance := range e.From(root) {
			m.Part[v] = int32(m.Parts)
			depth[v] = distance
			radii[m.Parts] = distance
		}
		m.Parts++
	}
	if m.Diverse || m.BuiltRoutes != nil || m.Closed != nil { // a route may take any of the links
		clear(radii)
		for v := range int32(n) {
			for _, arc := range m.Graph.Arcs(v) {
				if v < arc.To {
					radii[m.Part[v]] = problem.CappedSum(radii[m.Part[v]], m.Lengths[arc.Link])
				}
			}
		}
	}

	var fixed int64
	rate := m.Rate
	for _, t := range m.CableTypes {
		fixed = max(fixed, t.Cost)
		rate = max(rate, t.Rate)
	}
	farthest := func(v int) int64 { return max(problem.CappedSum(depth[v], radii[m.Part[v]]), 1) }
	m.Ceiling, m.Dearest = m.atWorst(fixed, rate, farthest)
	totals, _ := m.atWorst(fixed, max(rate, 1), farthest) // lengths are summed even where they cost nothing
	m.fits = max(totals, slices.Max(radii)) <= problem.MaxTotal
}

// atWorst is the most that a plan, and that one core or cable, could cost at these prices of cables.
func (m *Mesh) atWorst(fixed, rate int64, farthest func(v int) int64) (plan, part int64) {
	for v := range m.Switches {
		s := &m.Switches[v]
		cable := problem.CappedSum(fixed, problem.CappedProduct(problem.CappedProduct(s.Weight, rate), problem.CappedSum(farthest(v), m.CableSlack)))
		models := m.ModelsAt(v)
		core := models[len(models)-1].Cost
		if s.Role == problem.Forbidden {
			core = 0
		}
		plan = problem.CappedSum(problem.CappedSum(plan, core), problem.CappedProduct(cable, int64(m.Need(v))))
		part = max(part, core, cable)
	}
	return plan, part
}
