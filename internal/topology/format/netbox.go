package format

import (
	"strings"

	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/topology/field"
	"terraform-provider-coreplan/internal/topology/format/netbox"
	"terraform-provider-coreplan/internal/topology/record"
)

func isBracketed(in input) bool { return strings.IndexAny(strings.TrimSpace(in.text), "{[") == 0 }

// cableHeader finds the header of a table of NetBox's cables.
func cableHeader(in input) (best header, found bool) {
	for h, cells := range in.table().topRows {
		if !h.prose && h.width > best.width && netbox.IsCableHeader(cells) {
			best, found = h, true
		}
	}
	return best, found
}

func looksLikeNetBox(in input, _ *document.Report) bool { return !isBracketed(in) && isNetBox(in) }

func isNetBox(in input) bool {
	if in.tree != nil {
		return netbox.IsReply(in.tree) && !in.hasOwnLists()
	}
	_, isOurs := findHeader(in, new(document.Report))
	_, found := cableHeader(in)
	return found && !isOurs
}

// listsDevices is true of a table or a bare list of switches. Beside NetBox's cables, those are its devices.
func listsDevices(in input) bool {
	if in.tree != nil {
		return netbox.IsDeviceList(in.tree)
	}
	h, found := findHeader(in, new(document.Report))
	_, hasParents := h.columns[field.Parent]
	return found && h.rows == field.Switches && (!hasParents || netbox.IsDeviceHeader(in.table().cells(h)))
}

func readNetBox(ins []input, report *document.Report) (record.Records, error) {
	b := record.NewBuilder(nil, ins[0].arguments, report)
	lists := make([]netbox.List, len(ins))
	for i, in := range ins {
		lists[i] = netbox.List{Tree: in.tree}
		if in.tree != nil {
			continue
		}
		h, found := cableHeader(in)
		if !found {
			h, found = findHeader(in, report)
			if !found || h.rows != field.Switches {
				return record.Records{}, document.Errorf(in.origin.Place(), "this is no table of NetBox's cables or devices: its columns are %s. "+
					"Cables need Device A and Device B, or side_a_device and side_b_device; devices need a name.", document.QuoteAll(widestRow(in.table())))
			}
			h.checkTitle(in, report)
		}
		var err error
		lists[i].Tree, err = in.table().below(h, b, report)
		if err != nil {
			return record.Records{}, err
		}
		lists[i].Columns = in.table().cells(h)
	}
	netbox.Read(lists, b, report)
	return b.Records(ins[0].origin)
}
