package transport_test

import (
	"cmp"
	"math/rand/v2"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"terraform-provider-coreplan/dev/testenv"
	"terraform-provider-coreplan/internal/solver/cabling/transport"
	"terraform-provider-coreplan/internal/solver/work"
)

func TestMain(m *testing.M) { testenv.SeededMain(m, 1500) }

type offer struct {
	core int32
	cost transport.Cost
}

type client struct {
	need    int
	offers  []offer
	standIn *transport.Cost // for the offers that are left out, if any
}

type instance struct {
	ports   []int64
	clients []client
}

// draw takes costs from tiny ranges, so that ties abound, and gives about as many ports as there are cables.
func draw(t *rapid.T) instance {
	r := rand.New(rand.NewPCG(rapid.Uint64().Draw(t, "seed"), 0))
	in := instance{ports: make([]int64, 1+r.IntN(5)), clients: make([]client, 1+r.IntN(6))}
	money := []int64{1, 2, 4, 30}[r.IntN(4)]
	rest := 1 + r.Int64N(2)
	for i := range in.clients {
		c := &in.clients[i]
		c.need = []int{1, 1, 2}[r.IntN(3)]
		for range c.need {
			in.ports[r.IntN(len(in.ports))]++
		}
		for _, core := range r.Perm(len(in.ports)) {
			if r.IntN(8) > 0 {
				cost := transport.Cost{Money: r.Int64N(money), Unkept: r.Int64N(rest), Length: r.Int64N(rest)}
				c.offers = append(c.offers, offer{int32(core), cost})
			}
		}
	}
	for range r.IntN(4) {
		in.ports[r.IntN(len(in.ports))]++
	}
	return in
}

func meter(t *rapid.T) *work.Meter { return work.NewMeter(t.Context(), work.Limit, nil) }

func (in instance) solve(t *rapid.T, s *transport.Solver) (money int64, missing int) {
	s.Reset()
	for _, ports := range in.ports {
		s.AddCore(ports)
	}
	for _, c := range in.clients {
		for _, o := range c.offers {
			s.Offer(o.core, o.cost)
		}
		if c.standIn != nil {
			s.OfferBeyond(c.need, *c.standIn)
		}
		s.AddClient(c.need)
	}
	return s.Solve(meter(t))
}

// cabling lists its cables by client, and then in the order of the offers.
type cabling struct {
	Cables []cable
	Cost   transport.Cost
}

type cable struct {
	Client int
	Core   int32
}

func (c cabling) with(client int, o offer) cabling {
	c.Cables = append(slices.Clip(c.Cables), cable{client, o.core})
	c.Cost.Money += o.cost.Money
	c.Cost.Unkept += o.cost.Unkept
	c.Cost.Length += o.cost.Length
	return c
}

func compare(a, b transport.Cost) int {
	return cmp.Or(cmp.Compare(a.Money, b.Money), cmp.Compare(a.Unkept, b.Unkept), cmp.Compare(a.Length, b.Length))
}

// laidBy reads the cabling that a solver holds.
func (in instance) laidBy(s *transport.Solver) (laid cabling) {
	for i := range in.clients {
		for _, o := range s.Offers(i) {
			if o.Taken {
				laid = laid.with(i, offer{o.Core(), o.Cost})
			}
		}
	}
	return laid
}

// bruteForce returns the cheapest of the cablings that miss the fewest cables. It tries
// to take each offer before it tries to pass over it, so of equals it keeps that of the tie rule.
func (in instance) bruteForce() (best cabling, fewestMissing int) {
	for _, c := range in.clients {
		fewestMissing += c.need
	}
	free := slices.Clone(in.ports)
	var visit func(i, next, has, missing int, laid cabling)
	visit = func(i, next, has, missing int, laid cabling) {
		if missing > fewestMissing {
			return
		}
		if i == len(in.clients) {
			if missing < fewestMissing || compare(laid.Cost, best.Cost) < 0 {
				best = laid
				fewestMissing = missing
			}
			return
		}
		c := in.clients[i]
		if has == c.need || next == len(c.offers) {
			visit(i+1, 0, 0, missing+c.need-has, laid)
			return
		}
		if o := c.offers[next]; free[o.core] > 0 {
			free[o.core]--
			visit(i, next+1, has+1, missing, laid.with(i, o))
			free[o.core]++
		}
		visit(i, next+1, has, missing, laid)
	}
	visit(0, 0, 0, 0, cabling{})
	return best, fewestMissing
}

func TestLaysAllThatItCanAtTheLeastCost(t *testing.T) {
	t.Parallel()
	seen := testenv.Tally{}
	rapid.Check(t, func(t *rapid.T) {
		var s transport.Solver
		draw(t).solve(t, &s) // nothing of it may outlast Reset
		in := draw(t)
		money, missing := in.solve(t, &s)
		want, wantMissing := in.bruteForce()
		testenv.MustEqual(t, "missing cables", wantMissing, missing, nil)
		if missing > 0 {
			seen["missing"]++
			return
		}
		seen["whole"]++
		testenv.MustEqual(t, "money", want.Cost.Money, money, nil)
		testenv.MustEqual(t, "cost of the offers taken", want.Cost, in.laidBy(&s).Cost, nil)
	})
	seen.Require(t, "missing", "whole")
}

func TestDualsProveTheCabling(t *testing.T) {
	t.Parallel()
	seen := testenv.Tally{}
	rapid.Check(t, func(t *rapid.T) {
		var s transport.Solver
		in := draw(t)
		if _, missing := in.solve(t, &s); missing > 0 {
			return
		}
		free := slices.Clone(in.ports)
		for _, c := range in.laidBy(&s).Cables {
			free[c.Core]--
		}
		for core := range int32(len(free)) {
			dual := s.Dual(core)
			if min(dual, free[core]) != 0 { // neither is negative, and one is 0
				t.Fatalf("core %d has %d free ports and a dual of %d", core, free[core], dual)
			}
			if dual > 0 {
				seen["dual"]++
			}
		}
		for i := range in.clients {
			checkPaysLeast(t, &s, i)
		}
	})
	seen.Require(t, "dual")
}

func checkPaysLeast(t *rapid.T, s *transport.Solver, client int) {
	withDuals := func(o transport.Offer) int64 { return o.Cost.Money + s.Dual(o.Core()) }
	for _, o := range s.Offers(client) {
		for _, other := range s.Offers(client) {
			if o.Taken && !other.Taken && withDuals(other) < withDuals(o) {
				t.Fatalf("client %d pays %d, and passes over an offer of %d", client, withDuals(o), withDuals(other))
			}
		}
	}
}

func TestDualIsWhatOneMorePortSaves(t *testing.T) {
	t.Parallel()
	rapid.Check(t, func(t *rapid.T) {
		var s transport.Solver
		in := draw(t)
		money, missing := in.solve(t, &s)
		if missing > 0 {
			return
		}
		core := rapid.IntRange(0, len(in.ports)-1).Draw(t, "core")
		in.ports[core]++
		roomier, _ := in.bruteForce()
		testenv.MustEqual(t, "dual", money-roomier.Cost.Money, s.Dual(int32(core)), nil)
	})
}

func TestTiesGoToTheEarliestOffers(t *testing.T) {
	t.Parallel()
	seen := testenv.Tally{}
	rapid.Check(t, func(t *rapid.T) {
		var s transport.Solver
		in := draw(t)
		if _, missing := in.solve(t, &s); missing > 0 {
			return
		}
		want, _ := in.bruteForce()
		if !slices.Equal(in.laidBy(&s).Cables, want.Cables) {
			seen["unsettled"]++
		}
		s.SettleTies(meter(t))
		testenv.MustEqual(t, "cabling", want, in.laidBy(&s), nil)
	})
	seen.Require(t, "unsettled")
}

// drawShortened returns an instance whose offers ascend by cost, and the same with stand-ins for the dearest.
func drawShortened(t *rapid.T) (full, short instance) {
	full = draw(t)
	short.ports = full.ports
	for _, c := range full.clients {
		slices.SortStableFunc(c.offers, func(a, b offer) int { return compare(a.cost, b.cost) })
		if leftOut := rapid.IntRange(0, len(c.offers)).Draw(t, "left out"); leftOut > 0 {
			kept := len(c.offers) - leftOut
			c.standIn = &c.offers[kept].cost
			c.offers = c.offers[:kept]
		}
		short.clients = append(short.clients, c)
	}
	return full, short
}

func TestStandInsGiveALowerBound(t *testing.T) {
	t.Parallel()
	seen := testenv.Tally{}
	rapid.Check(t, func(t *rapid.T) {
		full, short := drawShortened(t)
		want, wantMissing := full.bruteForce()
		if wantMissing > 0 {
			return
		}
		var s transport.Solver
		_, missing := short.solve(t, &s)
		testenv.MustEqual(t, "missing cables", 0, missing, nil)
		laid := short.laidBy(&s)
		switch order := compare(laid.Cost, want.Cost); {
		case order > 0:
			t.Fatalf("the bound is %v, but the least cost %v", laid.Cost, want.Cost)
		case order < 0:
			seen["below"]++
		}
		if !slices.ContainsFunc(laid.Cables, func(c cable) bool { return c.Core < 0 }) {
			seen["no stand-in taken"]++
			testenv.MustEqual(t, "cost with no stand-in taken", want.Cost, laid.Cost, nil)
		}
		for i := range short.clients {
			if s.LooksBeyond(i) {
				return
			}
		}
		seen["none looks beyond"]++
		s.SettleTies(meter(t))
		testenv.MustEqual(t, "cabling where none looks beyond", want, short.laidBy(&s), nil)
	})
	seen.Require(t, "below", "no stand-in taken", "none looks beyond")
}

func TestReplacingStandInsEndsAtTheLeastCost(t *testing.T) {
	t.Parallel()
	seen := testenv.Tally{}
	rapid.Check(t, func(t *rapid.T) {
		full, short := drawShortened(t)
		want, wantMissing := full.bruteForce()
		var s transport.Solver
		if _, missing := short.solve(t, &s); missing > 0 {
			return
		}
		for i, c := range short.clients {
			if slices.ContainsFunc(s.Offers(i), func(o transport.Offer) bool { return o.Taken && o.Core() < 0 }) {
				seen["a stand-in was taken"]++
			}
			for _, o := range full.clients[i].offers[len(c.offers):] {
				s.Offer(o.core, o.cost)
			}
			s.ReplaceStandIns(i)
		}
		_, missing := s.Solve(meter(t))
		testenv.MustEqual(t, "missing cables", wantMissing, missing, nil)
		if missing == 0 {
			testenv.MustEqual(t, "cost", want.Cost, full.laidBy(&s).Cost, nil)
		}
	})
	seen.Require(t, "a stand-in was taken")
}
