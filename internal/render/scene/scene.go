// Package scene is what all pictures of a plan share: how each switch is cabled, the colours of the cores, and the frame of an SVG.
package scene

import (
	"slices"
	"strings"

	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/graph"
	"terraform-provider-coreplan/internal/placement/named"
	"terraform-provider-coreplan/internal/render"
	"terraform-provider-coreplan/internal/topology"
)

// None is no core.
const None = -1

// Scene is what every picture shows of a plan, switch by switch.
type Scene struct {
	Plan        *named.Plan
	Service     []Service
	HasOldCores bool
	Fills       []string // by core

	// Paid has the plan's paid links by their ends. Of parallel ones, a new one comes first.
	Paid     map[topology.Pair]named.PaidLink
	Overfull map[topology.Pair]bool
	Pulls    map[topology.Pair]string // the sizes of the new shared cables
}

// Service is how a switch is cabled. Cores are by their indices in the plan.
type Service struct {
	Core, Backup int  // or None; a core's own core is itself
	IsNew        bool // some cable of it is new, beside a built plan
}

// New has no colours yet.
func New(plan *named.Plan) *Scene {
	s := &Scene{Plan: plan, Service: slices.Repeat([]Service{{Core: None, Backup: None}}, len(plan.Network.Switches))}
	for i := range plan.Cores {
		s.Service[plan.Cores[i].Switch].Core = i
		s.HasOldCores = s.HasOldCores || !plan.Cores[i].IsNew
	}
	for _, run := range plan.Runs {
		at := &s.Service[run.Switch]
		at.IsNew = at.IsNew || plan.Network.Built != nil && !run.Kept
		if run.Backup {
			at.Backup = int(run.Core)
		} else {
			at.Core = int(run.Core)
		}
	}
	s.Paid = make(map[topology.Pair]named.PaidLink, len(plan.PaidLinks()))
	for _, k := range plan.PaidLinks() {
		if s.Paid[k.Pair()].Cost.IsZero() {
			s.Paid[k.Pair()] = k
		}
	}
	s.Overfull = make(map[topology.Pair]bool, len(plan.Overfull))
	for _, k := range plan.Overfull {
		s.Overfull[k.Pair()] = true
	}
	s.Pulls = map[topology.Pair]string{}
	for link := 0; plan.Sizing != nil && link < len(plan.Sizing.Links); link++ {
		if pull := plan.Sizing.Links[link].Pull; pull != nil {
			s.Pulls[plan.Network.Links[link].Pair()] = render.Pull(pull)
		}
	}
	return s
}

// LinkNote says what is paid for a link and pulled in it, and whether it is overfull. It is empty, or starts with a comma.
func (s *Scene) LinkNote(ends topology.Pair) (note string) {
	if k, isPaid := s.Paid[ends]; isPaid {
		note = ", " + render.PaidNote(k)
	}
	if pull := s.Pulls[ends]; pull != "" {
		note += ", pull " + Shorten(pull)
	}
	if s.Overfull[ends] {
		note += ", overfull"
	}
	return note
}

// CoreAt is the core that v is, or nil.
func (s *Scene) CoreAt(v int) *named.Core {
	if core := s.Service[v].Core; core != None && s.Plan.Cores[core].Switch == v {
		return &s.Plan.Cores[core]
	}
	return nil
}

// CoreNote says what a core is, and how full.
func (s *Scene) CoreNote(core *named.Core) string {
	var notes []string
	if !core.IsNew {
		notes = append(notes, "existing")
	} else if s.HasOldCores {
		notes = append(notes, "new")
	}
	if core.Model != "" {
		notes = append(notes, Shorten(core.Model))
	}
	if load := render.Load(s.Plan, core); load != "" {
		notes = append(notes, "load "+load)
	}
	if used := render.PortsUsed(core); used != "" {
		return strings.Join(append(notes, used+" ports"), ", ")
	}
	return strings.Join(append(notes, "serves "+document.Count(core.PortsUsed)), ", ")
}

// ColourCores tells apart the cores whose switches touch, and the pairs that a picture puts side by side.
func (s *Scene) ColourCores(pairs [][2]int) {
	s.Fills = paint(len(s.Plan.Cores), append(s.touching(), pairs...))
}

// FillOf is the colour of a core, or for [None] that of a passive point.
func (s *Scene) FillOf(core int) string {
	if core == None {
		return passiveFill
	}
	return s.Fills[core]
}

// touching lists the pairs of cores whose switches a link joins. A passive point counts with the nearest switch that is not.
func (s *Scene) touching() (pairs [][2]int) {
	n := s.Plan.Network
	ends := topology.Edges(n.ShortestLinks())
	cores := make([]int, len(n.Switches))
	var served []int32
	for v := range cores {
		cores[v] = s.Service[v].Core
		if cores[v] != None {
			served = append(served, int32(v))
		}
	}
	forest := graph.NewForest(len(cores))
	for _, v := range forest.Grow(graph.New(len(cores), ends), served...)[len(served):] {
		cores[v] = cores[forest[v]]
	}
	for _, k := range ends {
		if cores[k.From] != cores[k.To] {
			pairs = append(pairs, [2]int{cores[k.From], cores[k.To]})
		}
	}
	return pairs
}
