package netbox

import (
	"cmp"
	"math"
	"slices"
	"strconv"

	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/topology/record"
	"terraform-provider-coreplan/internal/warning"
)

// A reply may be one page of many. A page by offset gives the count of all records. A page by cursor
// has none, but its records ascend by id, and each page but the last is full and has a next one.

// pages is the replies that hold one kind of record.
type pages struct {
	unfinished *document.Node // the first by offset that has another page
	cursors    []cursorPage
	ids        map[string]bool
	records    int
}

type cursorPage struct {
	next        *document.Node // not set for the last
	first, last int64          // ids
	size        int64
}

func isCursorPage(reply *document.Node) bool { return reply.Get("count").Is(document.Null) }

// add returns the records that no earlier page had. There is at least one item.
func (p *pages) add(reply, items *document.Node) (fresh []*document.Node) {
	if isCursorPage(reply) {
		idOf := func(i int) int64 {
			id, _ := strconv.ParseInt(items.Items[i].Get("id").Word(), 10, 64)
			return id
		}
		p.cursors = append(p.cursors, cursorPage{reply.Get("next"), idOf(0), idOf(items.Len() - 1), int64(items.Len())})
	} else if reply.Get("next").IsSet() || reply.Get("previous").IsSet() {
		p.unfinished = cmp.Or(p.unfinished, reply)
	}
	if p.ids == nil {
		p.ids = map[string]bool{}
	}
	for i := range items.Items {
		if id := items.Items[i].Get("id").Word(); reply == items || id == "" || !p.ids[id] {
			p.ids[id] = true
			fresh = append(fresh, &items.Items[i])
		}
	}
	p.records += len(fresh)
	return fresh
}

func (r *reader) checkPages() {
	r.cablePages.checkCount("cables", r.b)
	r.devicePages.checkCount("devices", r.b)
	r.checkCursors("cables", r.cablePages.cursors)
	r.checkCursors("devices", r.devicePages.cursors)
}

func (p *pages) checkCount(what string, b *record.Builder) {
	if count := p.unfinished.Get("count"); p.unfinished != nil && count.Word() != strconv.Itoa(p.records) {
		b.Skip(cmp.Or(count, p.unfinished), "this is one page of %s %s, but the files hold %d. Add the other pages, or ask for all at once with limit=0.", document.Quote(count.Word()), what, p.records)
	}
}

// checkCursors refuses pages that stop short. It can only warn of a gap that has room for a page, since ids have gaps of their own.
func (r *reader) checkCursors(what string, all []cursorPage) {
	slices.SortFunc(all, func(a, b cursorPage) int { return cmp.Compare(a.first, b.first) })
	all = slices.CompactFunc(all, func(a, b cursorPage) bool { return a.first == b.first && a.last == b.last })
	for i, page := range all {
		if !page.next.IsSet() {
			continue
		}
		if i == 0 && page.first > page.size {
			r.report.Warnf(warning.MissingPage, page.next.At, "these %s start at id %d, so a page before this one may be missing. The first has start=0.", what, page.first)
		}
		following := int64(math.MaxInt64)
		for _, other := range all[i+1:] {
			if other.last > page.last {
				following = min(following, other.first)
			}
		}
		switch {
		case following == math.MaxInt64 && r.emptyPages > 0:
			r.emptyPages--
		case following == math.MaxInt64:
			r.b.Skip(page.next, "this page of %s has a next one, which no file holds. Save each page until next is null, or ask for all at once with limit=0.", what)
		case following-page.last > page.size:
			r.report.Warnf(warning.MissingPage, page.next.At, "these %s end at id %d and go on at id %d, so the page after this one may be missing. Check that each next was saved.", what, page.last, following)
		}
	}
}
