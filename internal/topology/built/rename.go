package built

import (
	"cmp"
	"slices"

	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/topology"
	"terraform-provider-coreplan/internal/topology/field"
	"terraform-provider-coreplan/internal/topology/record"
)

// renames has today's name of each switch that was built under another.
type renames map[string]string

func (r renames) today(name string) string { return cmp.Or(r[name], name) }

// claim is the renamed_from of a switch.
type claim struct {
	old, name string
	value     *record.Value
}

// claimsIn lists one for each switch that has the field.
func claimsIn(records *record.Records, report *document.Report) (claims []claim) {
	for v := range records.Switches {
		s := &records.Switches[v]
		for i := range s.Fields {
			value := &s.Fields[i]
			if value.Field != field.RenamedFrom {
				continue
			}
			old, ok := value.Single(record.SwitchNamed(s.Name), report)
			switch last := len(claims) - 1; {
			case !ok:
			case last < 0 || claims[last].name != s.Name:
				claims = append(claims, claim{old, s.Name, value})
			case claims[last].old != old:
				record.SwitchNamed(s.Name).ReportConflict(claims[last].value, value, report)
			}
		}
	}
	return claims
}

// renamesIn passes over a claim to a name that neither the plan nor existing_cables has.
func (p *Plan) renamesIn(records *record.Records, report *document.Report) renames {
	claims := claimsIn(records, report)
	if claims == nil {
		return nil
	}
	isSaved := namesIn(slices.Concat(p.cables, p.trunks), slices.Concat(p.paid, p.spares))
	for _, core := range p.cores {
		isSaved[core.Text] = true
	}
	isListed := namesIn(rowsOf(records), p.departed)
	names := renames{}
	for _, c := range claims {
		has := record.SwitchNamed(c.name).Has(c.value)
		switch _, isThere := records.Find(c.old); {
		case !isSaved[c.old] && !isListed[c.old]:
		case isThere:
			report.Errorf(c.value.At, "%s, but a switch still has that name, so either could own what was built under it. Remove renamed_from, or give that switch another name.", has)
		case names[c.old] != "":
			report.Errorf(c.value.At, "%s, and so has switch %s. Only one can own what was built under that name: remove the other's renamed_from.", has, document.Quote(names[c.old]))
		case isSaved[c.old] && isSaved[c.name]:
			report.Errorf(c.value.At, "%s, but the built plan has both names. If another switch had this one's name and has left, plan that first, and rename this one in the next edit. Otherwise remove renamed_from.", has)
		default:
			names[c.old] = c.name
		}
	}
	return names
}

// namesIn has all that some cables and links mention.
func namesIn(cables []savedCable, links []savedLink) map[string]bool {
	names := map[string]bool{}
	links = slices.Clip(links)
	for _, c := range cables {
		links = append(links, c.savedLink)
		for i := range c.route.Len() {
			names[document.Name(c.route.Items[i].Text)] = true
		}
	}
	for _, k := range links {
		names[k.from.Text] = true
		names[k.to.Text] = true
	}
	return names
}

func (r renames) apply(k *savedLink) {
	k.from.Text = r.today(k.from.Text)
	k.to.Text = r.today(k.to.Text)
}

// rename gives a plan today's names, but for those on its routes, which are still nodes of its text.
func (p *Plan) rename(names renames) {
	if len(names) == 0 {
		return
	}
	for i := range p.cores {
		p.cores[i].Text = names.today(p.cores[i].Text)
	}
	for i := range p.models {
		p.models[i].core.Text = names.today(p.models[i].core.Text)
	}
	for _, cables := range [...][]savedCable{p.cables, p.trunks} {
		for i := range cables {
			names.apply(&cables[i].savedLink)
		}
	}
	for _, links := range [...][]savedLink{p.paid, p.departed, p.spares} {
		for i := range links {
			names.apply(&links[i])
		}
	}
	for old, name := range names {
		if p.active[old] {
			p.active[name] = true
		}
	}
	ports := make(map[topology.NamedCable]topology.BuiltPort, len(p.ports))
	for cable, port := range p.ports {
		ports[topology.NamedCable{Switch: names.today(cable.Switch), Core: names.today(cable.Core)}] = port
	}
	p.ports = ports
}
