package record

import (
	"cmp"
	"maps"
	"slices"

	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/topology/field"
)

// Join makes one topology of several. Links add up, and switches join by name. It
// returns an error only for a limit, which it cites at origin.
func Join(all []Records, origin *document.Origin) (Records, document.Report, error) {
	var report document.Report
	if len(all) == 1 {
		return all[0], report, nil
	}
	joined := Records{
		Naming:    all[0].Naming,
		Sieves:    all[0].Sieves.unused(),
		Notations: map[*document.Origin]Notation{},
		Aliases:   map[string]string{},
		index:     map[string]int32{},
	}
	for i := range all {
		maps.Copy(joined.Aliases, all[i].Aliases)
	}
	for i := range all {
		joined.add(&all[i], &report)
		if err := document.CheckCounts(origin, 0, max(len(joined.Switches), len(joined.Links))); err != nil {
			return Records{}, report, err
		}
	}
	joined.sortByName()
	return joined, report, nil
}

func (r *Records) add(other *Records, report *document.Report) {
	for f := range field.Count {
		if f != field.Defaults {
			r.Settings[f] = agreed(f, r.Settings[f], other.Settings[f], report)
		}
	}
	r.Defaults = r.Defaults.join(other.Defaults, TheDefaults, report)
	r.Cables = append(r.Cables, other.Cables...)
	r.Nameless = append(r.Nameless, other.Nameless...)
	r.LeftOut = append(r.LeftOut, other.LeftOut...)
	r.Partial = r.Partial || other.Partial
	r.LinksInDoubt = r.LinksInDoubt || other.LinksInDoubt
	r.Sieves.Switches.add(&other.Sieves.Switches)
	r.Sieves.Links.add(&other.Sieves.Links)
	r.Circuits = append(r.Circuits, other.Circuits...)
	r.Drawing.Points = append(r.Drawing.Points, other.Drawing.Points...)
	r.Drawing.Lines = append(r.Drawing.Lines, other.Drawing.Lines...)
	r.Usage.Add(other.Usage)
	maps.Copy(r.Notations, other.Notations)

	moved := make([]int32, len(other.Switches))
	for i, s := range other.Switches {
		moved[i] = r.merge(s, report)
	}
	for _, k := range other.Links {
		k.From, k.To = moved[k.From], moved[k.To]
		r.Links = append(r.Links, k)
	}
}

func (r *Records) merge(s Switch, report *document.Report) int32 {
	s.Name = r.ownName(s.Name)
	v, known := r.index[s.Name]
	if known {
		r.Switches[v].join(s, report)
		return v
	}
	v = int32(len(r.Switches))
	r.Switches = append(r.Switches, s)
	r.index[s.Name] = v
	return v
}

func (s *Switch) join(other Switch, report *document.Report) {
	if !s.Listed {
		s.At = other.At
	}
	s.Fields = s.Fields.join(other.Fields, SwitchNamed(s.Name), report)
	s.Match = s.Match.With(other.Match)
	s.Listed = s.Listed || other.Listed
	s.Optional = s.Optional || other.Optional
	s.Drawn = cmp.Or(s.Drawn, other.Drawn)
	s.State = max(s.State, other.State)
}

// join keeps both values of a field, unless one is only from a description. Whether numbers agree can be told only once they are read.
func (fs Fields) join(other Fields, of Subject, report *document.Report) Fields {
	joined := slices.Clone(fs)
	for _, v := range other {
		switch first := fs.Get(v.Field); {
		case first != nil && (first.At == v.At || v.Look == document.Described):
		case first != nil && first.Look == document.Described:
			*joined.Get(v.Field) = v
		case first != nil && v.Field == field.Parent:
			if document.Name(first.Text) != document.Name(v.Text) {
				of.ReportConflict(first, &v, report)
			}
		default:
			joined = append(joined, v)
		}
	}
	slices.SortStableFunc(joined, func(a, b Value) int { return cmp.Compare(a.Field, b.Field) })
	return joined
}
