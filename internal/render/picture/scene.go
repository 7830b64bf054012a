package picture

import (
	"slices"
	"strings"

	"github.com/rivo/uniseg"

	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/graph"
	"terraform-provider-coreplan/internal/placement"
	"terraform-provider-coreplan/internal/render"
)

const none = -1

// scene is what every picture shows of a plan, switch by switch.
type scene struct {
	plan    *placement.Plan
	service []service
	fills   []string // by core

	hasOldCores bool
}

// service is how a switch is cabled. Cores are by their indices in the plan.
type service struct {
	core, backup int  // or none; a core's own core is itself
	isNew        bool // some cable of it is new, beside a built plan
}

func newScene(plan *placement.Plan) *scene {
	s := &scene{plan: plan, service: slices.Repeat([]service{{core: none, backup: none}}, len(plan.Network.Switches))}
	for i := range plan.Cores {
		s.service[plan.Cores[i].Switch].core = i
		s.hasOldCores = s.hasOldCores || !plan.Cores[i].IsNew
	}
	for _, run := range plan.Runs {
		at := &s.service[run.Switch]
		at.isNew = at.isNew || plan.Network.Built != nil && !run.Kept
		if run.Backup {
			at.backup = int(run.Core)
		} else {
			at.core = int(run.Core)
		}
	}
	return s
}

// coreAt is the core that v is, or nil.
func (s *scene) coreAt(v int) *placement.Core {
	if core := s.service[v].core; core != none && s.plan.Cores[core].Switch == v {
		return &s.plan.Cores[core]
	}
	return nil
}

// coreNote says what a core is, and how full.
func (s *scene) coreNote(core *placement.Core) string {
	var notes []string
	if !core.IsNew {
		notes = append(notes, "existing")
	} else if s.hasOldCores {
		notes = append(notes, "new")
	}
	if core.Model != "" {
		notes = append(notes, shorten(core.Model))
	}
	if load := render.Load(s.plan, core); load != "" {
		notes = append(notes, "load "+load)
	}
	if used := render.PortsUsed(core); used != "" {
		return strings.Join(append(notes, used+" ports"), ", ")
	}
	return strings.Join(append(notes, "serves "+document.Count(core.PortsUsed)), ", ")
}

// colourCores tells apart the cores whose switches touch, and the pairs that a picture puts side by side.
func (s *scene) colourCores(pairs [][2]int) {
	s.fills = paint(len(s.plan.Cores), append(s.touching(), pairs...))
}

func (s *scene) fillOf(core int) string {
	if core == none {
		return passiveFill
	}
	return s.fills[core]
}

// touching lists the pairs of cores whose switches a link joins. A passive point counts with the nearest switch that is not.
func (s *scene) touching() (pairs [][2]int) {
	n := s.plan.Network
	var ends []graph.Link
	for _, k := range slices.Concat(n.Links, n.DroppedLinks) {
		ends = append(ends, graph.Link{From: k.From, To: k.To})
	}
	cores := make([]int, len(n.Switches))
	var served []int32
	for v := range cores {
		cores[v] = s.service[v].core
		if cores[v] != none {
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

// shorten makes a name printable, and cuts the middle out of a very long one.
func shorten(name string) string {
	const ends = 24
	var letters []string
	for g := uniseg.NewGraphemes(document.Printable(name)); g.Next(); {
		letters = append(letters, g.Str())
	}
	if len(letters) > 2*ends+1 {
		letters = slices.Replace(letters, ends, len(letters)-ends, "…")
	}
	return strings.Join(letters, "")
}
