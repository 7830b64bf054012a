package assign

import (
	"terraform-provider-coreplan/internal/solver/cabling/transport"
	"terraform-provider-coreplan/internal/solver/coresearch/local"
	"terraform-provider-coreplan/internal/solver/problem"
	"terraform-provider-coreplan/internal/solver/routing/mesh"
	"terraform-provider-coreplan/internal/solver/tuning"
	"terraform-provider-coreplan/internal/solver/work"
)

// A move is tried by cabling a patch of the network anew: the cores around the move, and
// the cables that end there. All else stays, so a trial takes the same time in any network.

// cable is one of a switch's cables. A site of none is one that is missing, at the cost of the penalty.
type cable = mesh.Offer

// patcher is a cabling that changes a patch at a time.
type patcher struct {
	meter    *work.Meter
	bill     local.Bill
	optionAt []int32    // by switch: its option if it is a core, or none
	cables   [][2]cable // by switch; as many count as it needs
	members  [][]int32  // by core: switches that have a cable to it, or once had

	// The patch.
	sites, switches []int32
	indexOf         []int32 // by core: its index among sites, plus 1
	within          []bool  // by switch
}

// anyCost is a limit that no plan passes, with all its penalties.
const anyCost = 3 * problem.MaxTotal

// Begin implements [local.Cabling].
func (p *Pricer) Begin(start local.Start, meter *work.Meter) (local.Plan, bool) {
	p.meter = meter
	p.penalty = local.Penalty(p.instance)
	return p.Settle(start.Options)
}

// Settle implements [local.Cabling].
func (p *Pricer) Settle(options []int32) (local.Plan, bool) {
	plan, ok := p.price(options, anyCost, p.meter)
	if ok {
		p.adopt(plan)
	}
	return plan, ok
}

// CablesOf implements [local.Cabling].
func (p *Pricer) CablesOf(v int32) [2]mesh.Offer { return p.cables[v] }

// DualOf implements [local.Cabling].
func (p *Pricer) DualOf(site int32) int64 { return p.solver.Dual(p.coreAt[site]) }

// adopt takes up the cabling that was priced last.
func (p *Pricer) adopt(plan local.Plan) {
	in := p.instance
	n := len(p.coreAt)
	if p.optionAt == nil {
		p.optionAt = make([]int32, n)
		p.cables = make([][2]cable, n)
		p.members = make([][]int32, n)
		p.indexOf = make([]int32, n)
		p.within = make([]bool, n)
	}
	for v := range p.optionAt {
		p.optionAt[v] = none
		p.members[v] = p.members[v][:0]
	}
	p.sites = p.sites[:0]
	for _, index := range plan.Options {
		o := &in.Options[index]
		p.optionAt[o.Switch] = index
		p.sites = append(p.sites, int32(o.Switch))
	}
	for client, v := range p.clients {
		p.takeCables(v, 0, p.solver.Offers(client))
	}
}

// takeCables gives v the offers that are taken, after so many cables that it keeps.
func (p *Pricer) takeCables(v int32, kept int, offers []transport.Offer) {
	for _, o := range offers {
		if !o.Taken {
			continue
		}
		site := int32(none)
		if o.Core() >= 0 {
			site = p.sites[o.Core()]
			p.members[site] = append(p.members[site], v)
		}
		p.cables[v][kept] = cable{Cost: o.Cost.Money, Site: site}
		kept++
	}
}

// Try implements [local.Cabling].
func (p *Pricer) Try(m local.Move, suitors []int32) bool {
	in := p.instance
	meter := p.meter
	p.solver.Reset()
	p.sites = p.sites[:0]
	p.switches = p.switches[:0]
	closed, opened := int32(none), int32(none)
	if m.Closes != none {
		closed = int32(in.Options[m.Closes].Switch)
		p.optionAt[closed] = none
		p.cables[closed] = [2]cable{{Site: none}, {Site: none}}
	}
	if m.Opens != none {
		opened = int32(in.Options[m.Opens].Switch)
		p.optionAt[opened] = m.Opens
	}
	after := p.bill.After(in, m)
	budget := p.bill.Charge(in) - after.Charge(in)
	budget += p.seed(closed, opened)
	for _, v := range suitors {
		p.addSwitch(v)
	}

	var keeps [][2]cable
	var least int64
	for i := 0; i < len(p.switches); i++ { //nolint:intrange // offerWithin adds to the list
		kept, freed, cheapest := p.offerWithin(p.switches[i], closed, meter)
		keeps = append(keeps, kept)
		budget += freed
		least += cheapest
	}
	better := least < budget
	if better {
		money, _ := p.solver.Solve(meter)
		better = money < budget && meter.Err() == nil
	}

	if better {
		p.commit(keeps)
		p.bill = after
	} else {
		p.undo(m)
	}
	for _, site := range p.sites {
		p.indexOf[site] = 0
	}
	for _, v := range p.switches {
		p.within[v] = false
	}
	return better
}

// seed starts the patch at the two ends of a move, and returns the cost of the cables that the new core no longer needs.
func (p *Pricer) seed(closed, opened int32) (freed int64) {
	if opened != none {
		p.addSite(opened)
		for _, c := range p.cables[opened][:p.instance.Need(int(opened))] {
			freed += c.Cost
			if c.Site != none && c.Site != closed {
				p.addSite(c.Site)
			}
		}
	}
	if closed != none && closed != opened {
		p.addSwitch(closed)
		p.addMembers(closed)
	}
	return freed
}

func (p *Pricer) addSite(site int32) {
	if p.indexOf[site] == 0 {
		core := p.solver.AddCore(p.instance.Options[p.optionAt[site]].Ports)
		p.indexOf[site] = core + 1
		p.sites = append(p.sites, site)
		p.addMembers(site)
	}
}

func (p *Pricer) addMembers(site int32) {
	for _, v := range p.members[site] {
		if p.cables[v][0].Site == site || p.instance.Need(int(v)) == 2 && p.cables[v][1].Site == site {
			p.addSwitch(v)
		}
	}
}

func (p *Pricer) addSwitch(v int32) {
	if !p.within[v] && p.optionAt[v] == none && p.instance.Need(int(v)) > 0 {
		p.within[v] = true
		p.switches = append(p.switches, v)
	}
}

// joins reports whether a core is in the patch, and adds it if there is room.
func (p *Pricer) joins(site int32) bool {
	if len(p.sites) < tuning.PatchCores {
		p.addSite(site)
	}
	return p.indexOf[site] != 0
}

// offerWithin makes v a client for its cables that end in the patch. It returns those that
// do not, the cost of those that do, and the least that they could cost.
func (p *Pricer) offerWithin(v, closed int32, meter *work.Meter) (kept [2]cable, freed, least int64) {
	kept = [2]cable{{Site: none}, {Site: none}}
	need := p.instance.Need(int(v))
	keeps := 0
	var farthest int64
	for _, c := range p.cables[v][:need] {
		switch {
		case c.Site == none || c.Site == closed:
			freed += c.Cost
		case p.joins(c.Site):
			freed += c.Cost
			farthest = max(farthest, c.Cost)
		default:
			kept[keeps] = c
			keeps++
		}
	}
	need -= keeps
	offers, _ := p.near.Of(v)
	var i, seen, found int
	for ; i < len(offers) && need > 0; i++ {
		offer := offers[i]
		if seen >= need+keeps+2 && offer.Cost > farthest {
			break
		}
		if p.optionAt[offer.Site] == none {
			continue
		}
		seen++
		if !p.joins(offer.Site) {
			continue
		}
		p.solver.Offer(p.indexOf[offer.Site]-1, transport.Cost{Money: offer.Cost})
		found++
		if found <= need {
			least += offer.Cost
		}
	}
	p.solver.OfferBeyond(need, transport.Cost{Money: p.penalty})
	p.solver.AddClient(need)
	meter.Spend(8 + i/3)
	return kept, freed, least + int64(max(0, need-found))*p.penalty
}

func (p *Pricer) commit(keeps [][2]cable) {
	for _, site := range p.sites {
		p.members[site] = p.members[site][:0]
	}
	for client, v := range p.switches {
		p.cables[v] = keeps[client]
		kept := 0
		for kept < len(keeps[client]) && keeps[client][kept].Site != none {
			kept++
		}
		p.takeCables(v, kept, p.solver.Offers(client))
	}
}

func (p *Pricer) undo(m local.Move) {
	if m.Opens != none {
		p.optionAt[p.instance.Options[m.Opens].Switch] = none
	}
	if m.Closes != none {
		p.optionAt[p.instance.Options[m.Closes].Switch] = m.Closes
	}
}
