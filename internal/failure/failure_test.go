package failure

import (
	"cmp"
	"math/rand/v2"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"terraform-provider-coreplan/dev/testenv"
	"terraform-provider-coreplan/internal/decimal"
	"terraform-provider-coreplan/internal/graph"
)

func TestMain(m *testing.M) { testenv.SeededMain(m, 2000) }

// drawn is a plan whose lines take any routes.
type drawn struct {
	n              int32
	links          []graph.Link
	gateways       []int32
	cables, trunks [][]int32
}

func draw(r *rand.Rand) drawn {
	p := drawn{n: 2 + r.Int32N(10)}
	names := r.Perm(int(p.n))
	for v := 1; v < len(names); v++ {
		for _, u := range r.Perm(v)[:min(v, []int{0, 1, 1, 1, 1, 1, 2, 2}[r.IntN(8)])] {
			p.links = append(p.links, graph.Link{From: int32(names[u]), To: int32(names[v])})
		}
	}
	var cores []int32
	for v := range p.n {
		if r.IntN(4) == 0 {
			p.gateways = append(p.gateways, v)
		}
		if r.IntN(3) == 0 {
			cores = append(cores, v)
		}
	}
	for v := range p.n {
		if !slices.Contains(cores, v) {
			p.cables = append(p.cables, p.routesTo(r, v, cores)...)
		} else if !slices.Contains(p.gateways, v) && r.IntN(4) > 0 {
			p.trunks = append(p.trunks, p.routesTo(r, v, p.gateways)...)
		}
	}
	return p
}

// routesTo draws up to two routes, each in a forest of its own.
func (p drawn) routesTo(r *rand.Rand, from int32, ends []int32) (routes [][]int32) {
	for range min(len(ends), 1+r.IntN(2)) {
		links := slices.Clone(p.links)
		r.Shuffle(len(links), func(i, j int) { links[i], links[j] = links[j], links[i] })
		forest := graph.NewForest(int(p.n))
		forest.Grow(graph.New(int(p.n), links[min(len(links), r.IntN(2)):]), ends[r.IntN(len(ends))])
		if forest[from] != graph.Unreached {
			routes = append(routes, forest.PathToRoot(from))
		}
	}
	return routes
}

func passes(route []int32, part Part) bool {
	for i, v := range route {
		if part == partOf(v, v) || i > 0 && part == partOf(route[i-1], v) {
			return true
		}
	}
	return false
}

// isCutOff follows the lines from v, which are cables or trunks. A switch that has none is never cut off.
func (p drawn) isCutOff(v int32, lost Part) bool {
	hasLine := false
	for _, route := range slices.Concat(p.cables, p.trunks) {
		if route[0] != v {
			continue
		}
		hasLine = true
		isCable := slices.ContainsFunc(p.cables, func(cable []int32) bool { return cable[0] == v })
		endWorks := !isCable || !p.isCutOff(route[len(route)-1], lost)
		if endWorks && !passes(route, lost) {
			return false
		}
	}
	return hasLine
}

func (p drawn) victims(lost Part) (switches []int32) {
	for v := range p.n {
		if lost != partOf(v, v) && p.isCutOff(v, lost) {
			switches = append(switches, v)
		}
	}
	return switches
}

func isCritical(v int32) bool { return v%2 == 0 }

// losses removes each part in turn.
func (p drawn) losses() []Loss {
	var losses []Loss
	for from := range p.n {
		for to := from; to < p.n; to++ {
			loss := Loss{Part: Part{from, to}}
			for _, route := range slices.Concat(p.cables, p.trunks) {
				if passes(route, loss.Part) && loss.Part != partOf(route[0], route[0]) {
					loss.Lines++
				}
			}
			for _, v := range p.victims(loss.Part) {
				loss.Lost++
				if isCritical(v) {
					loss.Critical++
				}
			}
			if loss.Lines > 0 {
				losses = append(losses, loss)
			}
		}
	}
	return losses
}

// joins reports whether v reaches one of some switches without a part.
func (p drawn) joins(v int32, ends []int32, lost Part) bool {
	links := slices.DeleteFunc(slices.Clone(p.links), func(k graph.Link) bool { return passes([]int32{k.From, k.To}, lost) })
	return slices.Contains(graph.NewForest(int(p.n)).Grow(graph.New(int(p.n), links), ends...), v)
}

func (p drawn) hasWayRound(v int32, link Part) bool {
	if slices.Contains(p.gateways, v) || !p.joins(v, p.gateways, Part{-1, -1}) {
		return p.joins(link.From, []int32{link.To}, link)
	}
	return p.joins(v, p.gateways, link)
}

func (p drawn) analyse() (*Ducts, []Line, []Exposure) {
	d := NewDucts(int(p.n), p.links, p.gateways)
	var lines []Line
	for _, route := range slices.Concat(p.cables, p.trunks) {
		lines = append(lines, along(d, route))
	}
	return d, lines, d.Exposures(lines[:len(p.cables)], lines[len(p.cables):])
}

// along lists the places of a route one by one.
func along(d *Ducts, route []int32) Line {
	line := Line{From: route[0], To: route[len(route)-1], Parts: only(d.sites[route[0]])}
	for i, v := range route[1:] {
		line.Parts = line.Parts.or(only(d.sites[v])).or(only(d.placeOfLink(route[i], v)))
	}
	return line
}

// shortest is the route with the fewest links between two switches.
func shortest(d *Ducts, links int, from, to int32) *graph.Paths {
	paths := graph.NewPaths(1)
	graph.SetShortest(paths, d.graph, make([]decimal.Decimal, links), []graph.Ends{{From: from, To: to}})
	return paths
}

func random(t *rapid.T) *rand.Rand { return rand.New(rand.NewPCG(rapid.Uint64().Draw(t, "seed"), 0)) }

func TestLossesMatchRemovingEachPart(t *testing.T) {
	t.Parallel()
	rapid.Check(t, func(t *rapid.T) {
		p := draw(random(t))
		d, lines, exposures := p.analyse()
		critical := slices.DeleteFunc(slices.Clone(exposures), func(e Exposure) bool { return !isCritical(e.Switch) })
		got := d.Losses(lines, exposures, critical)
		slices.SortFunc(got, func(a, b Loss) int { return cmp.Or(cmp.Compare(a.From, b.From), cmp.Compare(a.To, b.To)) })
		testenv.MustEqual(t, "losses", p.losses(), got, nil)
		victims := d.Victims(exposures)
		for _, loss := range got {
			testenv.MustEqual(t, "victims", p.victims(loss.Part), victims[loss.Part], nil)
		}
	})
}

func TestCutsKnowTheirDetours(t *testing.T) {
	t.Parallel()
	kinds := map[Detour]string{NoDetour: "none", PartDetour: "part", WholeDetour: "whole"}
	seen := testenv.Tally{}
	rapid.Check(t, func(t *rapid.T) {
		p := draw(random(t))
		want := map[int32]Detour{}
		for _, loss := range slices.DeleteFunc(p.losses(), func(loss Loss) bool { return loss.Kind() == Site }) {
			for _, v := range p.victims(loss.Part) {
				detour := NoDetour
				if p.hasWayRound(v, loss.Part) {
					detour = WholeDetour
				}
				if earlier, ok := want[v]; ok && earlier != detour {
					detour = PartDetour
				}
				want[v] = detour
			}
		}
		d, _, exposures := p.analyse()
		got := map[int32]Detour{}
		for _, cut := range d.Cuts(exposures) {
			got[cut.Switch] = cut.Detour
			seen[kinds[cut.Detour]]++
			isFatal := cut.Link.Kind() == Link && p.isCutOff(cut.Switch, cut.Link)
			if !isFatal || p.hasWayRound(cut.Switch, cut.Link) != (cut.Detour != NoDetour) {
				t.Fatalf("%+v names the wrong link", cut)
			}
		}
		testenv.MustEqual(t, "detours", want, got, nil)
	})
	seen.Require(t, "none", "part", "whole")
}

func TestTracerAgreesWithRoutes(t *testing.T) {
	t.Parallel()
	rapid.Check(t, func(t *rapid.T) {
		r := random(t)
		p := draw(r)
		d := NewDucts(int(p.n), p.links, p.gateways)
		for range 3 {
			joined := graph.NewForest(int(p.n)).Grow(d.graph, r.Int32N(p.n))
			routes := shortest(d, len(p.links), joined[r.IntN(len(joined))], joined[r.IntN(len(joined))])
			testenv.MustEqual(t, "bounds", along(d, routes.AppendVertices(nil, 0)).Parts.bounds, d.NewTracer(routes).Line(0).Parts.bounds, nil)
		}
	})
}

// Each switch of the spine has a leaf, which comes first in every order but that of size.
func TestLongWayIsFewSpans(t *testing.T) {
	t.Parallel()
	const n = 100_000
	var links []graph.Link
	for v := int32(0); v+2 < n; v += 2 {
		links = append(links, graph.Link{From: v, To: v + 1}, graph.Link{From: v, To: v + 2})
	}
	d := NewDucts(n, links, []int32{n / 2})
	parts := d.NewTracer(shortest(d, len(links), n-2, 1)).Line(0).Parts
	if parts.Len() != n+1 || len(parts.bounds) > 8 {
		t.Errorf("the way has %d parts, in %d spans", parts.Len(), len(parts.bounds)/2)
	}
}
