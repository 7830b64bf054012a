package cabling

import (
	"cmp"
	"math/rand/v2"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"terraform-provider-coreplan/dev/testenv"
	"terraform-provider-coreplan/internal/solver/problem"
	"terraform-provider-coreplan/internal/solver/routing/mesh"
	"terraform-provider-coreplan/internal/solver/work"
)

func TestMain(m *testing.M) { testenv.SeededMain(m, 3000) }

// draw gives a few switches more cores than they are offered at first, with few ports. Its numbers are tiny, so that ties abound.
func draw(t *rapid.T) (problem.Problem, []problem.Core) {
	r := rand.New(rand.NewPCG(rapid.Uint64().Draw(t, "seed"), 0))
	count := 1 + r.IntN(2*firstLook)
	n := count + 1 + r.IntN(5)
	p := problem.Problem{Rate: r.Int64N(3), MinCores: count, MaxCores: count}
	for v := range n {
		p.Switches = append(p.Switches, drawSwitch(r, v))
	}
	for range r.IntN(3) {
		p.Loops = append(p.Loops, problem.Link{From: r.IntN(n), To: r.IntN(n), Distance: r.Int64N(4)})
	}
	if slices.ContainsFunc(p.Switches[1:], func(s problem.Switch) bool { return s.Parent == problem.None }) {
		p.Loops = nil // a loop stays within one part
	}
	for range r.IntN(2) * (1 + r.IntN(3)) {
		p.CableTypes = append(p.CableTypes, problem.CableType{Reach: 2 + r.Int64N(8), Cost: r.Int64N(4), Rate: r.Int64N(3)})
	}
	switches := slices.Sorted(slices.Values(r.Perm(n)[:count]))
	for _, v := range switches {
		p.Switches[v].Role = problem.Required
	}
	if r.IntN(2) == 0 {
		p.Built = drawBuilt(r, n, switches)
	}
	return p, problem.CoresAt(switches)
}

func drawSwitch(r *rand.Rand, v int) problem.Switch {
	s := problem.Switch{
		Parent:      problem.None,
		Distance:    r.Int64N(3),
		Weight:      []int64{0, 1, 1, 1, 2, 3}[r.IntN(6)],
		UpgradeCost: r.Int64N(9),
		Reach:       problem.Unlimited,
		Ports:       []int64{0, 1, 1, 1, 2, problem.Unlimited}[r.IntN(6)],
		Dual:        r.IntN(3) == 0,
	}
	if v > 0 && r.IntN(30) > 0 {
		s.Parent = r.IntN(v)
	}
	if r.IntN(4) == 0 {
		s.Reach = r.Int64N(6)
	}
	return s
}

func drawBuilt(r *rand.Rand, n int, cores []int) [][2]int32 {
	ends := append([]int{problem.None, problem.None}, cores...)
	built := slices.Repeat([][2]int32{{problem.None, problem.None}}, n)
	for v := range built {
		if !slices.Contains(cores, v) {
			pair := r.Perm(len(ends))
			built[v] = [2]int32{int32(ends[pair[0]]), int32(ends[pair[1]])}
		}
	}
	return built
}

// apart is the distance between switches in separate parts.
const apart = 1 << 40

// distancesFrom is Bellman and Ford's algorithm.
func distancesFrom(p problem.Problem, start int) []int64 {
	links := slices.Clone(p.Loops)
	for v, s := range p.Switches {
		if s.Parent != problem.None {
			links = append(links, problem.Link{From: v, To: s.Parent, Distance: s.Distance})
		}
	}
	d := slices.Repeat([]int64{apart}, len(p.Switches))
	d[start] = 0
	for range p.Switches {
		for _, k := range links {
			d[k.From] = min(d[k.From], d[k.To]+k.Distance)
			d[k.To] = min(d[k.To], d[k.From]+k.Distance)
		}
	}
	return d
}

// score is what cablings are ordered by: money, new cables, and weight times distance.
type score [3]int64

func (s score) plus(t score) score { return score{s[0] + t[0], s[1] + t[1], s[2] + t[2]} }

func isBuilt(p problem.Problem, c problem.Cable) bool {
	return p.Built != nil && slices.Contains(p.Built[c.Switch][:], c.Core)
}

// scoreOf reports false if a cable is not allowed.
func scoreOf(p problem.Problem, c problem.Cable) (score, bool) {
	s := p.Switches[c.Switch]
	length := s.Weight * c.Distance
	switch {
	case c.Distance == apart || c.Distance > s.Reach:
		return score{}, false
	case isBuilt(p, c):
		return score{0, 0, length}, true
	case p.CableTypes == nil:
		return score{p.Rate * length, 1, length}, true
	}
	var prices []int64
	for _, t := range p.CableTypes {
		if c.Distance <= t.Reach {
			prices = append(prices, t.Cost+t.Rate*length)
		}
	}
	if len(prices) == 0 {
		return score{}, false
	}
	return score{slices.Min(prices), 1, length}, true
}

// byPreference lists a cable from v to each core: the nearest first, and of those the lowest.
func byPreference(p problem.Problem, cores []problem.Core, v int) (cables []problem.Cable) {
	distances := distancesFrom(p, v)
	for _, core := range cores {
		cables = append(cables, problem.Cable{Switch: int32(v), Core: int32(core.Switch), Distance: distances[core.Switch]})
	}
	slices.SortStableFunc(cables, func(a, b problem.Cable) int { return cmp.Compare(a.Distance, b.Distance) })
	return cables
}

// uplink is one cable that a switch needs.
type uplink struct {
	choices  []problem.Cable
	isSecond bool // it takes a later choice than the one before it
}

func uplinksOf(p problem.Problem, cores []problem.Core) (uplinks []uplink) {
	for v, s := range p.Switches {
		if s.Role == problem.Required || s.Weight == 0 {
			continue
		}
		choices := byPreference(p, cores, v)
		uplinks = append(uplinks, uplink{choices: choices})
		if s.Dual {
			uplinks = append(uplinks, uplink{choices: choices, isSecond: true})
		}
	}
	return uplinks
}

// bruteForce walks through the cablings in order of preference, and keeps the first with the least score.
func bruteForce(p problem.Problem, cores []problem.Core) (best problem.Plan, found bool) {
	var upgrades int64
	free := make([]int64, len(p.Switches))
	for _, core := range cores {
		upgrades += p.Switches[core.Switch].UpgradeCost
		free[core.Switch] = p.Switches[core.Switch].Ports
	}
	uplinks := uplinksOf(p, cores)
	var least score
	var visit func(laid []problem.Cable, lastChoice int, sum score)
	visit = func(laid []problem.Cable, lastChoice int, sum score) {
		if found && slices.Compare(sum[:], least[:]) >= 0 {
			return
		}
		if len(laid) == len(uplinks) {
			best = problem.Plan{Cost: sum[0], LowerBound: sum[0], Cores: cores, Cables: slices.Clone(laid)}
			least = sum
			found = true
			return
		}
		next := uplinks[len(laid)]
		for i, c := range next.choices {
			if next.isSecond && i <= lastChoice {
				continue
			}
			if added, ok := scoreOf(p, c); ok && free[c.Core] > 0 {
				free[c.Core]--
				visit(append(laid, c), i, sum.plus(added))
				free[c.Core]++
			}
		}
	}
	visit([]problem.Cable{}, problem.None, score{upgrades})
	return best, found
}

// tally counts the rules that the cables of a plan show at work.
func tally(seen map[string]int, p problem.Problem, plan problem.Plan) {
	for _, c := range plan.Cables {
		s := p.Switches[c.Switch]
		rank := slices.Index(byPreference(p, plan.Cores, int(c.Switch)), c)
		for kind, applies := range map[string]bool{
			"kept":         isBuilt(p, c),
			"two uplinks":  s.Dual,
			"at its reach": c.Distance == s.Reach,
			"far core":     rank >= firstLook && !isBuilt(p, c),
		} {
			if applies {
				seen[kind]++
			}
		}
	}
}

func TestMatchesBruteForce(t *testing.T) {
	t.Parallel()
	seen := map[string]int{}
	rapid.Check(t, func(t *rapid.T) {
		p, cores := draw(t)
		want, canServe := bruteForce(p, cores)
		got, serves, err := Best(mesh.New(p), cores, work.NewMeter(t.Context(), work.Limit, nil))
		testenv.MustEqual(t, "whether the cores serve all", canServe, serves, err)
		testenv.MustEqual(t, "plan", want, got, nil)
		if !canServe {
			seen["cannot serve"]++
		}
		tally(seen, p, want)
	})
	for _, kind := range []string{"cannot serve", "kept", "two uplinks", "at its reach", "far core"} {
		if seen[kind] < 10 {
			t.Errorf("only %d cases of %q", seen[kind], kind)
		}
	}
}
