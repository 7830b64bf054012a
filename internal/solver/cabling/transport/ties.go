package transport

import (
	"slices"

	"terraform-provider-coreplan/internal/solver/work"
)

// Many cablings can cost the same, so a rule picks one: client by client, each takes its
// earliest offers that still let the later clients complete an optimal cabling.
//
// The optimal cablings are exactly those in which every client pays its least with
// duals, and every core with a dual is full. So a client can change cores if a chain
// of later clients, each as happy as before, closes the gap.

// level is the most that a client pays for a cable, with its dual.
func (s *Solver) level(client int32) (level Cost) {
	for o := s.clients[client].from; o < s.clients[client].to; o++ {
		if s.offers[o].Taken && level.less(s.withDuals(o)) {
			level = s.withDuals(o)
		}
	}
	return level
}

// LooksBeyond reports whether an offer that a client's list leaves out could be in some optimal cabling.
func (s *Solver) LooksBeyond(client int) bool {
	offers := s.Offers(client)
	if len(offers) == 0 {
		return false
	}
	last := &offers[len(offers)-1]
	isStandIn := last.Core() < 0
	return isStandIn && !s.level(int32(client)).less(last.Cost)
}

// SettleTies applies the rule to a cabling that is whole.
func (s *Solver) SettleTies(meter *work.Meter) {
	ex := exchange{
		Solver: s,
		meter:  meter,
		loose:  make([]bool, len(s.offers)),
		seen:   make([]int32, len(s.cores)),
	}
	for client := range int32(len(s.clients)) {
		level := s.level(client)
		for o := s.clients[client].from; o < s.clients[client].to; o++ {
			ex.loose[o] = s.withDuals(o) == level
		}
	}
	for client := int32(0); int(client) < len(s.clients) && meter.Err() == nil; client++ {
		ex.pick(client)
	}
}

// exchange is the search for a chain of moves on behalf of one client.
type exchange struct {
	*Solver
	meter *work.Meter
	loose []bool // by offer: it may yet be taken, or given up

	held     []int32 // the client's loose offers that are taken; the chain frees one of them
	seen     []int32 // by core: the last search that came by
	search   int32
	roomUsed bool
}

// newSearch forgets where the last search has been.
func (ex *exchange) newSearch() {
	ex.search++
	ex.roomUsed = false
}

func (ex *exchange) pick(client int32) {
	var wanted []int32
	ex.held = ex.held[:0]
	for o := ex.clients[client].from; o < ex.clients[client].to; o++ {
		if !ex.loose[o] {
			continue
		}
		ex.loose[o] = false
		wanted = append(wanted, o)
		if ex.offers[o].Taken {
			ex.held = append(ex.held, o)
		}
	}
	ex.newSearch()
	for _, o := range wanted {
		if len(ex.held) == 0 {
			return
		}
		freed := o
		if !ex.offers[o].Taken {
			freed = ex.makeRoom(ex.offers[o].core)
			if freed == none {
				continue
			}
			ex.meter.Spend(work.Scan(len(ex.cores[ex.offers[freed].core].members)))
			ex.move(freed, o)
		}
		ex.held = slices.DeleteFunc(ex.held, func(h int32) bool { return h == freed })
		ex.newSearch()
	}
}

// makeRoom moves other clients so that a core can take one more cable once the client gives
// up one of its own. It returns that one, or none if there is no way.
func (ex *exchange) makeRoom(j int32) int32 {
	if i := slices.IndexFunc(ex.held, func(o int32) bool { return ex.offers[o].core == j }); i >= 0 {
		return ex.held[i]
	}
	if ex.seen[j] == ex.search {
		return none
	}
	ex.seen[j] = ex.search
	if !ex.roomUsed && ex.cores[j].hasRoom() {
		ex.roomUsed = true
		if freed := ex.shrinkAnother(); freed != none {
			return freed
		}
	}
	ex.meter.Spend(work.Scan(len(ex.cores[j].members)))
	for _, member := range ex.cores[j].members {
		if !ex.loose[member] {
			continue
		}
		client := ex.offers[member].client
		if !ex.meter.Spend(int(ex.clients[client].to - ex.clients[client].from)) {
			continue
		}
		for o := ex.clients[client].from; o < ex.clients[client].to; o++ {
			if !ex.loose[o] || ex.offers[o].Taken {
				continue
			}
			if freed := ex.makeRoom(ex.offers[o].core); freed != none {
				ex.move(member, o)
				return freed
			}
		}
	}
	return none
}

// shrinkAnother goes on from a core that grows: one without a dual may then lose a cable.
func (ex *exchange) shrinkAnother() int32 {
	for _, o := range ex.held {
		if ex.cores[ex.offers[o].core].dual == (Cost{}) {
			return o
		}
	}
	ex.meter.Spend(len(ex.cores))
	for j := range ex.cores {
		if ex.cores[j].dual == (Cost{}) {
			if freed := ex.makeRoom(int32(j)); freed != none {
				return freed
			}
		}
	}
	return none
}
