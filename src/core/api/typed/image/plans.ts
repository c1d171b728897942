import { Form, Plan } from '../layout';

/** A type, as src/heap describes it to the decoder: see layout.ts. Equal types have one plan. */
@unmanaged
export class TypePlan {
  form: Form;
  slotBytes: usize;
  bytes: u32;
  references: u32;
  extra: u32;
  isLeaf: u32;
  count: u32;

  @inline part(index: u32): TypePlan {
    return load<TypePlan>(changetype<usize>(this) + 4 * <usize>Plan.Parts + 8 * <usize>index);
  }

  @inline offset(index: u32): usize {
    return load<usize>(changetype<usize>(this) + 4 * <usize>Plan.Parts + 8 * <usize>index, 4);
  }
}
