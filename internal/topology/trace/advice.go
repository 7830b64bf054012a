package trace

import (
	"fmt"
	"math"
	"slices"
	"strconv"

	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/measure"
	"terraform-provider-coreplan/internal/topology/field"
	"terraform-provider-coreplan/internal/topology/record"
)

// retrace traces, sifts and connects the same files anew, with another value for a setting.
type retrace func(setting field.Field, value string) record.Records

// advice has sentences, after a space, on how to close the gaps of some records. There is at least one.
//
// A larger snap moves ends from one site to another, so no formula tells what it will join. It is offered only once it has been tried.
func advice(r *record.Records, retry retrace) document.Phrase {
	widest := r.Gaps[len(r.Gaps)-1]
	least := tenthsOver(widest.Metres)
	gap := fmt.Sprintf("The narrowest gap is %s, from %s to the line at %s", inMetres(widest.Metres), widest.From, widest.To)
	them := "it"
	if len(r.Gaps) > 1 {
		gap = fmt.Sprintf("There are %s gaps, and the widest is %s, from %s to the line at %s", document.Count(len(r.Gaps)), inMetres(widest.Metres), widest.From, widest.To)
		them = "them"
	}
	reach := readReaches(r, new(document.Report))
	hasLoop := hasRefusedLoop(r)
	addsLoop := func(retried *record.Records) bool { return !hasLoop && hasRefusedLoop(retried) }
	var aside document.Phrase
	if !reach.hasDrops {
		switch snap, snapped := leastSnap(max(least, tenthsOver(measure.MetresOver(reach.snap))), retry); {
		case snap == 0:
		case !keepsLengths(&snapped, float64(snap)/10):
			aside = document.Say(" A larger snap_distance would close %s too, but would make links shorter than they can be.", them)
		case addsLoop(&snapped):
			aside = document.Say(" A larger snap_distance would close %s too, but would make a loop.", them)
		default:
			return document.Say(" %s; a larger snap_distance would close %s, as in %s.", gap, them, setTo(field.SnapDistance, snap))
		}
	}
	remedy := setTo(field.DropDistance, least)
	if refusesLoops(r) && addsLoop(new(retry(field.DropDistance, inTenths(least)+" m"))) {
		remedy = document.Say("%s. A drop would split a ring or one of two parallel links, which makes a loop, so also set %s", remedy, field.Loops.SetTo(field.LoopsKeep))
	}
	return document.Say(" %s; drop_distance would close %s with straight links of their true length, as in %s.%s%s", gap, them, remedy, longestDrops(r.Gaps), aside)
}

// leastSnap finds the least tenths of a metre, from some on, with which a slip joins all parts, and the records that it gives. It is 0 if none does.
func leastSnap(from int, retry retrace) (tenths int, snapped record.Records) {
	joins := func(try int) bool {
		r := retry(field.SnapDistance, inTenths(try)+" m")
		isJoined := !r.Partial && !r.LinksInDoubt && len(r.Gaps) == 0
		if isJoined {
			tenths = try
			snapped = r
		}
		return isJoined
	}
	const most = 10 * slipMetres
	if from > most || joins(from) || !joins(most) {
		return tenths, snapped
	}
	for tenths-from > 1 {
		if middle := (from + tenths) / 2; !joins(middle) {
			from = middle
		}
	}
	return tenths, snapped
}

// keepsLengths reports whether no link is shorter than the straight line between its ends, less the snap.
func keepsLengths(r *record.Records, snap float64) bool {
	isShort := func(k record.Link) bool {
		if k.Course == nil || !k.Course.Splits {
			return false
		}
		from, _ := r.Position(int(k.From), new(document.Report))
		to, _ := r.Position(int(k.To), new(document.Report))
		return k.Course.Metres()+snap+leeway < measure.Metres(from, to)
	}
	return !slices.ContainsFunc(r.Links, isShort)
}

func longestDrops(gaps []record.Gap) string {
	const most = 5
	if len(gaps) == 1 {
		return ""
	}
	var drops []string
	for _, g := range slices.Backward(gaps[max(len(gaps)-most, 0):]) {
		drops = append(drops, inMetres(g.Metres)+" from "+g.From)
	}
	return " The longest of those drops would be " + document.Enumerate(drops) + "; a far longer one than the rest is often a stray point."
}

// tenthsOver is the least tenths of a metre that span so many metres.
func tenthsOver(metres float64) int { return int(math.Ceil((metres - leeway/2) * 10)) }

func inTenths(tenths int) string { return strconv.FormatFloat(float64(tenths)/10, 'f', 1, 64) }

func setTo(f field.Field, tenths int) document.Phrase {
	return document.Either(
		fmt.Sprintf(`%s = "%s m"`, f, inTenths(tenths)),
		fmt.Sprintf("--%s %sm", f.Flag(), inTenths(tenths)),
	)
}
