package drawing

import (
	"cmp"
	"slices"

	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/topology/field"
	"terraform-provider-coreplan/internal/topology/spelling"
	"terraform-provider-coreplan/internal/warning"
)

// A feature that is unticked, or whose status is not in use, counts like any other. It gets a warning unless a filter asks for it.

const statusKey = "status"

// idleStatuses are the codes of the Open Fibre Data Standard but operational.
var idleStatuses = []string{"proposed", "planned", "underConstruction", "inactive", "decommissioned"}

// doubts is some features in words, each once, and the place of the first.
type doubts struct {
	phrases []string
	seen    map[string]bool
	first   document.Place
}

func (d *doubts) add(phrase string, at document.Place) {
	if d.seen == nil {
		d.seen = map[string]bool{}
	}
	if !d.seen[phrase] {
		d.seen[phrase] = true
		d.phrases = append(d.phrases, phrase)
		d.first = cmp.Or(d.first, at)
	}
}

// noteIfIdle takes a feature that is among the switches or the links.
func (r *reader) noteIfIdle(f *Feature, among field.Field) {
	if f.isHidden() && r.PassesUnasked(among, &f.fields, folderKey, visibilityKey) {
		phrase := f.inWords()
		if hider := f.folder.hiddenBy(); hider != nil && hider.isFile {
			phrase = "those behind an unticked link, in " + f.at.Origin().Place().Portable()
		} else if hider != nil {
			phrase = "those in the folder " + document.Quote(hider.name)
		} else if f.folderName() != "" {
			phrase += " in " + document.Quote(f.folderName())
		}
		r.unticked.add(phrase, f.at)
	}
	status := cmp.Or(f.fields.Get(statusKey), f.fields.Get("Status"), f.fields.Get("STATUS")).Word()
	isIdle := status != "" && slices.ContainsFunc(idleStatuses, func(idle string) bool { return spelling.Same(idle, status) })
	if isIdle && r.PassesUnasked(among, &f.fields, statusKey) {
		r.idle.add(f.inWords()+" ("+document.Bare(status)+")", f.at)
	}
}

func (f *Feature) inWords() string {
	if name := cmp.Or(spelling.Find(&f.fields, "name").Word(), spelling.Find(&f.fields, "id").Word(), f.id); name != "" {
		return document.Quote(name)
	}
	return "the one at " + f.at.Portable()
}

func (r *reader) warnOfIdle() {
	const remedy = "To leave them out, give %s or %s the field %s with %s; to keep them without this warning, list their values there."
	if d := r.unticked; d.phrases != nil {
		r.report.Warnf(warning.UntickedFeature, d.first, "these features are unticked, but count like the others: %s. "+remedy,
			document.Enumerate(d.phrases), field.LinkFilter.Named(), field.SwitchFilter.Named(), visibilityKey, "the value 1")
	}
	if d := r.idle; d.phrases != nil {
		r.report.Warnf(warning.IdleFeature, d.first, "these features are not in use, but count like the others: %s. "+remedy,
			document.Enumerate(d.phrases), field.LinkFilter.Named(), field.SwitchFilter.Named(), statusKey, "a ! before each such value")
	}
}
