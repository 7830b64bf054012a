package provider

import (
	"fmt"

	"github.com/hashicorp/terraform-plugin-go/tfprotov6"
	"github.com/hashicorp/terraform-plugin-go/tftypes"
)

// mostBytes is the 256 MiB that one message of Terraform's protocol may hold, less room for warnings.
const mostBytes = 256<<20 - 64<<10

// sizeError is a result that the protocol cannot carry.
type sizeError struct{ bytes, limit int }

func (e sizeError) Error() string {
	inMiB := func(bytes int) int { return (bytes-1)>>20 + 1 }
	return fmt.Sprintf("The results take %d MiB with the arguments, but Terraform's protocol carries at most %d MiB of them. "+
		"Plan the network in parts, use shorter names, leave out the diagram, or take the results from the coreplan command as JSON.", inMiB(e.bytes), inMiB(e.limit))
}

// encode refuses an object that takes more bytes than a limit.
func encode(t tftypes.Type, values object, limit int) (*tfprotov6.DynamicValue, error) {
	encoded, err := tfprotov6.NewDynamicValue(t, tftypes.NewValue(t, values))
	if err != nil {
		return nil, fmt.Errorf("encoding the results: %w", err)
	}
	if len(encoded.MsgPack) > limit {
		return nil, sizeError{len(encoded.MsgPack), limit}
	}
	return &encoded, nil
}
