/** The usual `extendMemory`. The program's malloc grows memory too, and neither minds. */
export function growMemory(bytes: usize): usize {
  const pages = bytes ? memory.grow(<i32>(bytes >> 16)) : memory.size();
  return pages < 0 ? usize.MAX_VALUE : (<usize>pages) << 16;
}
