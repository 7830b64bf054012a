package built

import (
	"slices"
	"strings"

	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/topology"
	"terraform-provider-coreplan/internal/topology/field"
	"terraform-provider-coreplan/internal/topology/record"
	"terraform-provider-coreplan/internal/warning"
)

// A register does not say which end of a cable is the core, nor whether it is a trunk. Once the roles tell, its rows
// become cables and trunks of the plan, like those that were saved.

// rowsOf has each row of existing_cables in the direction in which it was written.
func rowsOf(records *record.Records) []savedCable {
	rows := make([]savedCable, len(records.Cables))
	for i, c := range records.Cables {
		ends := savedLink{from: nameOf(c.From), to: nameOf(c.To), at: c.At, distance: c.Distance}
		rows[i] = savedCable{savedLink: ends, cableType: c.Type, route: asList(c.Route), port: c.Port, isRow: true}
	}
	return rows
}

// asList splits a route that is written as the schedule has it. It returns any other value as it is.
func asList(route *document.Node) *document.Node {
	if !route.Is(document.Scalar) {
		return route
	}
	separator := " > "
	if !strings.Contains(route.Text, separator) {
		separator = ">"
	}
	list := &document.Node{Kind: document.List, At: route.At}
	for name := range strings.SplitSeq(route.Text, separator) {
		list.Items = append(list.Items, document.Node{Kind: document.Scalar, Text: name, At: route.At})
	}
	return list
}

// register sorts the rows into a plan.
type register struct {
	*Match
	gateways []int32 // none if the plan has no trunks

	coresOf map[string][]string // by switch
	trunks  map[string]int      // by core
}

// addRows passes over a row whose ends the saved plan has, since that plan has kept the cable or retired it.
func (m *Match) addRows(gateways []int32) {
	p := m.plan
	r := register{Match: m, gateways: gateways, coresOf: map[string][]string{}, trunks: map[string]int{}}
	isSaved := map[string]bool{}
	for name := range p.active {
		isSaved[m.ownName(name)] = true
	}
	for _, c := range p.cables {
		r.coresOf[m.ownName(c.from.Text)] = append(r.coresOf[m.ownName(c.from.Text)], m.ownName(c.to.Text))
	}
	for _, c := range p.trunks {
		r.trunks[m.ownName(c.from.Text)]++
		isSaved[m.ownName(c.to.Text)] = true
	}
	if !p.Exists() {
		p.active = map[string]bool{}
		p.ports = map[topology.NamedCable]topology.BuiltPort{}
	}
	saved := len(p.cables)
	for _, row := range rowsOf(m.records) {
		row.from.Text = m.ownName(m.names.today(row.from.Text))
		row.to.Text = m.ownName(m.names.today(row.to.Text))
		if !isSaved[row.from.Text] || !isSaved[row.to.Text] {
			r.add(row)
		}
	}
	hasPort := func(c savedCable) bool { return c.port != nil }
	if !p.Exists() && !slices.ContainsFunc(p.cables, hasPort) {
		p.numberByName()
		return
	}
	hasLeft := func(c savedCable) bool { // so a later cable may have its port
		_, isThere := m.records.Find(c.from.Text)
		return !isThere
	}
	p.takePorts(slices.DeleteFunc(slices.Clone(p.cables[saved:]), hasLeft), m.report)
}

// ownName is the same for each name that a switch goes by.
func (m *Match) ownName(name string) string {
	if v, isThere := m.records.Find(name); isThere {
		return m.records.Switches[v].Name
	}
	return name
}

func (r register) isCore(name string) bool {
	v, isThere := r.records.Find(name)
	return isThere && (r.switches[v].Role == topology.Existing || r.isBuiltCore[v])
}

func (r register) isGateway(name string) bool {
	v, isThere := r.records.Find(name)
	_, found := slices.BinarySearch(r.gateways, v)
	return isThere && found
}

func (r register) isTrunk(core, gateway string) bool {
	return r.isCore(core) && !r.isGateway(core) && r.isGateway(gateway)
}

func (r register) add(row savedCable) {
	from, to := row.from.Text, row.to.Text
	isTrunk := r.isTrunk(from, to) || r.isTrunk(to, from)
	if isTrunk && r.isGateway(from) || !isTrunk && r.isCore(from) {
		row.from, row.to = row.to, row.from
	}
	if why := r.whyLeftOut(row.names(), isTrunk); why.Text != "" {
		r.report.Warnf(warning.UnreadCable, row.at, "the existing cable from %s to %s is left out: %s", document.Quote(from), document.Quote(to), why)
		return
	}
	row.route = r.fromSwitch(row)
	name := row.from.Text
	r.plan.active[name] = true
	if isTrunk {
		r.trunks[name]++
		r.plan.trunks = append(r.plan.trunks, row)
		return
	}
	r.coresOf[name] = append(r.coresOf[name], row.to.Text)
	r.plan.cables = append(r.plan.cables, row)
}

// whyLeftOut is empty for a row that the plan can hold.
func (r register) whyLeftOut(ends topology.NamedCable, isTrunk bool) document.Phrase {
	const remedy = "Remove the rows of those that are not in use."
	switch cores := r.coresOf[ends.Switch]; {
	case isTrunk && r.trunks[ends.Switch] >= mostTrunks:
		return document.Say("core %s has two trunks already. %s", document.Quote(ends.Switch), remedy)
	case isTrunk:
	case !r.isCore(ends.Core):
		return document.Say("neither end is a core. Check their names, and list the one that is a core in %s; or remove the row.", field.ExistingCores.Named())
	case r.isCore(ends.Switch):
		return document.Say("both ends are cores. A trunk needs a gateway at just one end, and %s. Otherwise remove the row.", field.GatewayUplinks.Named())
	case slices.Contains(cores, ends.Core):
		return document.Say("they have a cable already, and a plan has only one between a switch and a core. %s", remedy)
	case len(cores) >= len(cableLists):
		return document.Say("switch %s has two cables already. %s", document.Quote(ends.Switch), remedy)
	}
	return document.Phrase{}
}

// fromSwitch turns the route of a row that starts at its far end. It notes the names on it that the network lacks, which may be slips.
func (r register) fromSwitch(row savedCable) *document.Node {
	if !row.route.Is(document.List) || row.route.Len() == 0 {
		return row.route
	}
	route := *row.route
	route.Items = slices.Clone(route.Items)
	for i := range route.Items {
		if item := &route.Items[i]; item.Kind == document.Scalar && item.IsSet() {
			name := nameOf(item)
			name.Text = r.names.today(name.Text)
			item.Text = r.ownName(name.Text)
			r.find(name)
		}
	}
	if route.Items[0].Text == row.to.Text {
		slices.Reverse(route.Items)
	}
	return &route
}
