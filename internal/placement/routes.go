package placement

import (
	"slices"

	"terraform-provider-coreplan/internal/decimal"
	"terraform-provider-coreplan/internal/graph"
)

// Routes visits each run of a plan with the switches on its way, from its switch to its core,
// until visit returns false. The runs come in no set order, by their indices.
//
// Of equally short ways, a cable takes the one with the fewest links; and of those, at each
// switch, the next one whose name sorts first.
func (p *Plan) Routes(visit func(run int, route []int32) bool) {
	n := p.Network
	ends, lengths := make([]graph.Link, len(n.Links)), make([]decimal.Decimal, len(n.Links))
	for i, k := range n.Links {
		ends[i], lengths[i] = graph.Link{From: k.From, To: k.To}, k.Distance
	}
	if g := graph.New(len(n.Switches), ends); len(n.Loops()) == 0 {
		p.routesInTree(g, visit)
	} else {
		p.routesInMesh(g, lengths, visit)
	}
}

func (p *Plan) routesInTree(g graph.Graph, visit func(int, []int32) bool) {
	forest := graph.NewForest(g.Len())
	ancestry := graph.NewAncestry(forest, forest.GrowAll(g))
	var route []int32
	for i, run := range p.Runs {
		core := int32(p.Cores[run.Core].Switch)
		top := ancestry.Meet(run.Switch, core)
		route = route[:0]
		for v := run.Switch; v != top; v = forest[v] {
			route = append(route, v)
		}
		turn := len(route)
		for v := core; v != forest[top]; v = forest[v] {
			route = append(route, v)
		}
		if slices.Reverse(route[turn:]); !visit(i, route) {
			return
		}
	}
}

// routesInMesh goes out from each core only as far as its last cable.
func (p *Plan) routesInMesh(g graph.Graph, lengths []decimal.Decimal, visit func(int, []int32) bool) {
	runsTo := make([]map[int32]int, len(p.Cores))
	for i, run := range p.Runs {
		if runsTo[run.Core] == nil {
			runsTo[run.Core] = map[int32]int{}
		}
		runsTo[run.Core][run.Switch] = i
	}
	forest, goOn := graph.NewForest(g.Len()), true
	for core := 0; core < len(p.Cores) && goOn; core++ {
		var reached []int32
		graph.GrowShortest(forest, g, lengths, func(v int32) bool {
			if run, ok := runsTo[core][v]; ok {
				delete(runsTo[core], v)
				goOn = visit(run, forest.PathToRoot(v))
			}
			reached = append(reached, v)
			return goOn && len(runsTo[core]) > 0
		}, int32(p.Cores[core].Switch))
		for _, v := range reached {
			forest[v] = graph.Unreached
		}
	}
}
