/* Part of <gc.h>: when collections happen. */

/* Runs a whole collection, unless collection is disabled. */
GC_API void GC_gcollect(void);

/* The same: a wasm memory cannot shrink, so there is nothing to unmap. */
GC_API void GC_gcollect_and_unmap(void);

/* Asked during a collection whether to abandon it; nonzero means yes. It must not allocate. */
typedef int (*GC_stop_func)(void);

/* Collects unless `stop` objects. Returns 1 if the collection finished, and 0 if not. */
GC_API int GC_try_to_collect(GC_stop_func stop);

/* The stop function of the collections that name none. */
GC_API void GC_set_stop_func(GC_stop_func stop);
GC_API GC_stop_func GC_get_stop_func(void);

/* While there have been more calls to GC_disable than to GC_enable, nothing collects, not even GC_gcollect. */
GC_API void GC_disable(void);
GC_API void GC_enable(void);
GC_API int GC_is_disabled(void);
GC_API int GC_dont_gc;

/* When set, allocation starts no collection, but GC_gcollect still does. */
GC_API void GC_set_disable_automatic_collection(int disabled);
GC_API int GC_get_disable_automatic_collection(void);

/* Asks for collections in small steps. It is only a request: GC_is_incremental_mode says whether it took effect. */
GC_API void GC_enable_incremental(void);
GC_API int GC_is_incremental_mode(void);

/* Begins a collection in steps, if the mode is on and none is under way. */
GC_API void GC_start_incremental_collection(void);

/* Does a little of whatever collection work is due. Returns nonzero if some remains. */
GC_API int GC_collect_a_little(void);

/* The program's promise that it reports its own pointer stores, with GC_ptr_store_and_dirty or the like. */
GC_API void GC_set_manual_vdb_allowed(int allowed);
GC_API int GC_get_manual_vdb_allowed(void);
