package provider

import (
	"fmt"

	"github.com/hashicorp/terraform-plugin-go/tfprotov6"
	"github.com/hashicorp/terraform-plugin-go/tftypes"
)

// mostBytes is the 256 MiB that one message of Terraform's protocol may hold, less room for warnings.
const mostBytes = 256<<20 - 64<<10

// sizeError is a result that the protocol cannot carry.
type sizeError struct{ bytes int }

func (e sizeError) Error() string {
	return fmt.Sprintf("The results take %d MiB with the arguments, but Terraform's protocol carries at most 256 MiB. "+
		"Plan the network in parts, use shorter names, leave out the diagram, or take the results from the coreplan command as JSON.", (e.bytes-1)>>20+1)
}

// checkSize encodes a value only if a quick estimate says that it may be too large.
func checkSize(value tftypes.Value, t tftypes.Type, limit int) error {
	if sizeAtMost(value) <= limit {
		return nil
	}
	encoded, err := tfprotov6.NewDynamicValue(t, value)
	if err != nil {
		return fmt.Errorf("encoding the results: %w", err)
	}
	if len(encoded.MsgPack) > limit {
		return sizeError{len(encoded.MsgPack)}
	}
	return nil
}

// sizeAtMost counts each key twice, since a dynamic argument carries its type with it.
func sizeAtMost(value tftypes.Value) int {
	const overhead = 200 // more than any number, or the framing of any value
	size := overhead
	switch value.Type().(type) {
	case tftypes.Object, tftypes.Map:
		entries, _ := as[object](value) // what is null or unknown has none
		for key, entry := range entries {
			size += 2*len(key) + sizeAtMost(entry)
		}
	case tftypes.List, tftypes.Set, tftypes.Tuple:
		elements, _ := as[[]tftypes.Value](value)
		for _, element := range elements {
			size += sizeAtMost(element)
		}
	default:
		if value.Type().Is(tftypes.String) {
			text, _ := as[string](value)
			size += len(text)
		}
	}
	return size
}
