package reference

import (
	"slices"

	"terraform-provider-coreplan/internal/solver/problem"
)

// part is what can be lost: a link by its ends, the lower first, or a switch, which is both ends.
type part [2]int32

func partOf(u, v int32) part { return part{min(u, v), max(u, v)} }

// chokepointsOf removes each link and each other switch in turn, and lists those without which v reaches no gateway.
func (n *network) chokepointsOf(v int32) []part {
	if known, ok := n.chokepoints[v]; ok {
		return known
	}
	var found []part
	for a := range int32(len(n.link)) {
		for b := range a + 1 {
			lost := partOf(a, b)
			exists := n.link[a][b] < infinite
			if exists && lost != partOf(v, v) && !n.reachesGateway(v, lost, make([]bool, len(n.link))) {
				found = append(found, lost)
			}
		}
	}
	n.chokepoints[v] = found
	return found
}

func (n *network) reachesGateway(v int32, lost part, seen []bool) bool {
	if seen[v] || lost == partOf(v, v) {
		return false
	}
	if slices.Contains(n.p.Gateways, v) {
		return true
	}
	seen[v] = true
	for next := range int32(len(n.link)) {
		isOpen := n.link[v][next] < infinite && lost != partOf(v, next)
		if isOpen && n.reachesGateway(next, lost, seen) {
			return true
		}
	}
	return false
}

// areDiverse reports whether two routes from one switch share nothing but its chokepoints.
func (n *network) areDiverse(a, b []int32) bool {
	chokepoints := n.whole.chokepointsOf(a[0])
	if n.open.reachesGateway(a[0], partOf(problem.None, problem.None), make([]bool, len(n.link))) {
		chokepoints = n.open.chokepointsOf(a[0])
	}
	for i := 1; i < len(a); i++ {
		j := slices.Index(b, a[i])
		if j < 0 {
			continue
		}
		if !slices.Contains(chokepoints, partOf(a[i], a[i])) {
			return false
		}
		sharesLink := b[j-1] == a[i-1] || j+1 < len(b) && b[j+1] == a[i-1]
		if sharesLink && !slices.Contains(chokepoints, partOf(a[i-1], a[i])) {
			return false
		}
	}
	return true
}

// stretchesOf cuts a route at each switch that it shares with another, and gives the lengths. The last may be of no link.
func (n *network) stretchesOf(route, other []int32) []int64 {
	stretches := []int64{0}
	for i, v := range route[1:] {
		stretches[len(stretches)-1] += n.link[route[i]][v]
		if slices.Contains(other, v) {
			stretches = append(stretches, 0)
		}
	}
	return stretches
}

// hasShorterStretches reports whether no stretch of a is longer than the one of b beside it.
func (n *network) hasShorterStretches(a, b []int32) bool {
	others := n.stretchesOf(b, a)
	for i, length := range n.stretchesOf(a, b) {
		if length > others[i] {
			return false
		}
	}
	return true
}

// laying is the one or two runs from a switch, in the order of [compareRuns].
type laying []run

func layingOf(runs ...run) laying { return slices.SortedStableFunc(slices.Values(runs), compareRuns) }

// equals holds in either order, since two trunks may be alike in length and gateway.
func (l laying) equals(other laying) bool {
	reversed := slices.Clone(other)
	slices.Reverse(reversed)
	return slices.EqualFunc(l, other, run.equals) || slices.EqualFunc(l, reversed, run.equals)
}

func (l laying) length() (sum int64) {
	for _, r := range l {
		sum += r.length
	}
	return sum
}

// fresh counts the runs that are not kept.
func (l laying) fresh() (count int64) {
	for _, r := range l {
		if !r.kept {
			count++
		}
	}
	return count
}

// least gathers the layings that tie for the least length, up to a limit.
type least struct {
	length  int64
	layings []laying
}

func (s *least) offer(l laying) {
	length := l.length()
	if length < s.length {
		*s = least{length: length}
	}
	if length == s.length {
		s.layings = append(s.layings, l)
	}
}

// leastPairs lists all the diverse pairs of new runs from v that tie for the least length, over all pairs of ends.
func (n *network) leastPairs(v int32, ends [][2]int32, most int64) []laying {
	best := least{length: most}
	for _, pair := range ends {
		seconds := n.allRuns(v, pair[1], best.length-n.distance[v][pair[0]])
		for _, a := range n.allRuns(v, pair[0], best.length-n.distance[v][pair[1]]) {
			for _, b := range seconds {
				if a.length+b.length > best.length || !n.areDiverse(a.route, b.route) {
					continue
				}
				if n.hasShorterStretches(a.route, b.route) || n.hasShorterStretches(b.route, a.route) {
					best.offer(layingOf(a, b))
				}
			}
		}
	}
	return best.layings
}

// leastBeside pairs a kept run with each of the shortest new ones that are diverse from it.
func (n *network) leastBeside(kept run, ends []int32) []laying {
	best := least{length: infinite}
	for _, end := range ends {
		for _, r := range n.allRuns(kept.route[0], end, best.length-kept.length) {
			if n.areDiverse(kept.route, r.route) {
				best.offer(layingOf(kept, r))
			}
		}
	}
	return best.layings
}

// partnersOf lists the ends that make a pair with one.
func partnersOf(end int32, ends [][2]int32) (partners []int32) {
	for _, pair := range ends {
		if i := slices.Index(pair[:], end); i >= 0 {
			partners = append(partners, pair[1-i])
		}
	}
	return partners
}

// diverseLayings lists every way to have two diverse runs from v to a pair of ends: both new, one kept, or both kept.
// Where nothing can be kept, it spares itself those that are longer than most.
func (n *network) diverseLayings(v int32, ends [][2]int32, kept []run, most int64) []laying {
	if len(kept) > 0 {
		most = infinite
	}
	layings := n.leastPairs(v, ends, most)
	for _, r := range kept {
		layings = append(layings, n.leastBeside(r, partnersOf(r.end, ends))...)
	}
	if makePair(kept, ends) && n.areDiverse(kept[0].route, kept[1].route) {
		layings = append(layings, layingOf(kept...))
	}
	return layings
}

// makePair reports whether there are two runs, and they go to one of the pairs of ends.
func makePair(runs []run, ends [][2]int32) bool {
	return len(runs) == 2 && slices.Contains(partnersOf(runs[0].end, ends), runs[1].end)
}
