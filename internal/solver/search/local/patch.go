package local

import (
	"terraform-provider-coreplan/internal/solver/mesh"
	"terraform-provider-coreplan/internal/solver/problem"
	"terraform-provider-coreplan/internal/solver/transport"
	"terraform-provider-coreplan/internal/solver/work"
)

// A move is tried by cabling a patch of the network anew: the cores around the move, and
// the cables that end there. All else stays, so a trial takes the same time in any network.

// patchCores is the most cores in a patch.
const patchCores = 10

// cable is one of a switch's cables. A site of none is one that is missing, at the cost of the fine.
type cable = mesh.Offer

// patcher is a cabling that changes a patch at a time.
type patcher struct {
	optionAt []int32    // by switch: its option if it is a core, or none
	cables   [][2]cable // by switch; as many count as it needs
	members  [][]int32  // by core: switches that have a cable to it, or once had

	// The patch.
	sites, switches []int32
	indexOf         []int32 // by core: its index among sites, plus 1
	within          []bool  // by switch
}

// adopt takes up the cabling that was priced last.
func (p *Pricer) adopt(plan Plan) {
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

// isOpenTo reports whether a move still applies to the cores, of which there are so many.
func (p *Pricer) isOpenTo(m move, cores int, counts problem.Counts) bool {
	options := p.instance.Options
	if m.closes != none {
		if p.optionAt[options[m.closes].Switch] != m.closes {
			return false
		}
		cores--
	}
	if m.opens != none {
		if present := p.optionAt[options[m.opens].Switch]; present != none && present != m.closes {
			return false
		}
		cores++
	}
	return counts.Contains(cores)
}

// try makes a move if that lowers the cost.
func (p *Pricer) try(m move, meter *work.Meter) bool {
	in := p.instance
	p.solver.Reset()
	p.sites = p.sites[:0]
	p.switches = p.switches[:0]
	closed, opened := int32(none), int32(none)
	if m.closes != none {
		closed = int32(in.Options[m.closes].Switch)
		p.optionAt[closed] = none
		p.cables[closed] = [2]cable{{Site: none}, {Site: none}}
	}
	if m.opens != none {
		opened = int32(in.Options[m.opens].Switch)
		p.optionAt[opened] = m.opens
	}
	after := p.billAfter(p.bill, m)
	budget := p.charge(p.bill) - p.charge(after)
	budget += p.seed(closed, opened)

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
	if opened != none {
		for _, suitor := range p.suitors[opened] {
			if v := suitor.Site; suitor.Cost < p.standings[v].worst {
				p.addSwitch(v)
			}
		}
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
	if len(p.sites) < patchCores {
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
	p.solver.OfferBeyond(need, transport.Cost{Money: p.fine})
	p.solver.AddClient(need)
	meter.Spend(8 + i/3)
	return kept, freed, least + int64(max(0, need-found))*p.fine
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

func (p *Pricer) undo(m move) {
	if m.opens != none {
		p.optionAt[p.instance.Options[m.opens].Switch] = none
	}
	if m.closes != none {
		p.optionAt[p.instance.Options[m.closes].Switch] = m.closes
	}
}
