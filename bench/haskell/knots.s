.section .text
.align 8
.align 8
	.quad	8589934607
	.quad	0
	.long	14
	.long	0
Main_Fork_info:
.Lc5vF:
.Lc5vH:
	addq $24,%r12
	cmpq 856(%r13),%r12
	ja .Lc5vJ
.Lc5vI:
	movq $Main_Fork_con_info,-16(%r12)
	movq %r14,-8(%r12)
	movq %rsi,(%r12)
	leaq -14(%r12),%rax
	movq %rax,%rbx
	jmp *(%rbp)
.Lc5vJ:
	movq $24,904(%r13)
.Lc5vG:
	movl $Main_Fork_closure,%ebx
	jmp *-8(%r13)
	.size Main_Fork_info, .-Main_Fork_info
.section .data
.align 8
.align 1
.globl Main_Fork_closure
.type Main_Fork_closure, @object
Main_Fork_closure:
	.quad	Main_Fork_info
.section .text
.align 8
.align 8
	.quad	4294967301
	.quad	0
	.long	14
	.long	0
Main_Leaf_info:
.Lc5vS:
.Lc5vU:
	addq $16,%r12
	cmpq 856(%r13),%r12
	ja .Lc5vW
.Lc5vV:
	movq $Main_Leaf_con_info,-8(%r12)
	movq %r14,(%r12)
	leaq -7(%r12),%rax
	movq %rax,%rbx
	jmp *(%rbp)
.Lc5vW:
	movq $16,904(%r13)
.Lc5vT:
	movl $Main_Leaf_closure,%ebx
	jmp *-8(%r13)
	.size Main_Leaf_info, .-Main_Leaf_info
.section .data
.align 8
.align 1
.globl Main_Leaf_closure
.type Main_Leaf_closure, @object
Main_Leaf_closure:
	.quad	Main_Leaf_info
.section .data
.align 8
.align 1
.Lu5wY_srt:
	.quad	stg_SRT_2_info
	.quad	base_TextziRead_read_closure
	.quad	base_GHCziRead_zdfReadInt_closure
	.quad	0
.section .data
.align 8
.align 1
.Lu5wZ_srt:
	.quad	stg_SRT_2_info
	.quad	base_GHCziBase_zdfMonadIO_closure
	.quad	.Lu5wY_srt
	.quad	0
.section .data
.align 8
.align 1
.Lu5x0_srt:
	.quad	stg_SRT_2_info
	.quad	base_SystemziEnvironment_getArgs_closure
	.quad	.Lu5wZ_srt
	.quad	0
.section .text
.align 8
.align 8
	.quad	1
	.long	16
	.long	.Lu5wY_srt-(.Ls5tf_info)+0
.Ls5tf_info:
.Lc5wm:
	leaq -32(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc5wn
.Lc5wo:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq $.Lc5wf_info,-24(%rbp)
	movq %rax,%rbx
	addq $-24,%rbp
	testb $7,%bl
	jne .Lc5wf
.Lc5wg:
	jmp *(%rbx)
.align 8
	.quad	0
	.long	30
	.long	.Lu5wY_srt-(.Lc5wf_info)+0
.Lc5wf_info:
.Lc5wf:
	movq %rbx,%rax
	andl $7,%eax
	cmpq $1,%rax
	jne .Lc5wk
.Lc5wj:
	addq $16,%r12
	cmpq 856(%r13),%r12
	ja .Lc5wu
.Lc5wt:
	movq $ghczmprim_GHCziTypes_Izh_con_info,-8(%r12)
	movq $900,(%r12)
	leaq -7(%r12),%rax
	movq %rax,%rbx
	addq $8,%rbp
	jmp *(%rbp)
.Lc5wk:
	movq 6(%rbx),%rax
	movq 14(%rbx),%rbx
	movq $.Lc5wx_info,-8(%rbp)
	movq %rax,(%rbp)
	addq $-8,%rbp
	testb $7,%bl
	jne .Lc5wx
.Lc5wz:
	jmp *(%rbx)
.Lc5wn:
	jmp *-16(%r13)
.Lc5wu:
	movq $16,904(%r13)
	jmp stg_gc_unpt_r1
.align 8
	.quad	1
	.long	30
	.long	.Lu5wY_srt-(.Lc5wx_info)+0
.Lc5wx_info:
.Lc5wx:
	movq 8(%rbp),%rax
	movq %rbx,%rcx
	andl $7,%ecx
	cmpq $1,%rcx
	jne .Lc5wJ
.Lc5wF:
	movq %rax,%rsi
	movl $base_GHCziRead_zdfReadInt_closure,%r14d
	movl $base_TextziRead_read_closure,%ebx
	addq $16,%rbp
	jmp stg_ap_pp_fast
.Lc5wJ:
	addq $16,%r12
	cmpq 856(%r13),%r12
	ja .Lc5wM
.Lc5wL:
	movq $ghczmprim_GHCziTypes_Izh_con_info,-8(%r12)
	movq $900,(%r12)
	leaq -7(%r12),%rax
	movq %rax,%rbx
	addq $16,%rbp
	jmp *(%rbp)
.Lc5wM:
	movq $16,904(%r13)
	jmp stg_gc_unpt_r1
	.size .Ls5tf_info, .-.Ls5tf_info
.section .text
.align 8
.align 8
	.quad	4294967301
	.quad	4294967296
	.long	10
	.long	.Lu5wZ_srt-(.Ls5tg_info)+0
.Ls5tg_info:
.Lc5wO:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc5wP
.Lc5wQ:
	addq $24,%r12
	cmpq 856(%r13),%r12
	ja .Lc5wS
.Lc5wR:
	movq $.Ls5tf_info,-16(%r12)
	movq %r14,(%r12)
	leaq -16(%r12),%rax
	movl $base_GHCziBase_zdfMonadIO_closure,%r14d
	movq $stg_ap_p_info,-16(%rbp)
	movq %rax,-8(%rbp)
	addq $-16,%rbp
	jmp base_GHCziBase_return_info
.Lc5wS:
	movq $24,904(%r13)
.Lc5wP:
	jmp *-8(%r13)
	.size .Ls5tg_info, .-.Ls5tg_info
.section .text
.align 8
.align 8
	.quad	0
	.long	21
	.long	.Lu5x0_srt-(.Ls5th_info)+0
.Ls5th_info:
.Lc5wT:
	leaq -40(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc5wU
.Lc5wV:
	addq $16,%r12
	cmpq 856(%r13),%r12
	ja .Lc5wX
.Lc5wW:
	subq $8,%rsp
	movq %r13,%rax
	movq %rbx,%rsi
	movq %rax,%rdi
	xorl %eax,%eax
	call newCAF
	addq $8,%rsp
	testq %rax,%rax
	je .Lc5w5
.Lc5w4:
	movq $stg_bh_upd_frame_info,-16(%rbp)
	movq %rax,-8(%rbp)
	movq $.Ls5tg_info,-8(%r12)
	leaq -7(%r12),%rax
	movl $base_GHCziBase_zdfMonadIO_closure,%r14d
	movq $stg_ap_pp_info,-40(%rbp)
	movq $base_SystemziEnvironment_getArgs_closure,-32(%rbp)
	movq %rax,-24(%rbp)
	addq $-40,%rbp
	jmp base_GHCziBase_zgzgze_info
.Lc5w5:
	jmp *(%rbx)
.Lc5wX:
	movq $16,904(%r13)
.Lc5wU:
	jmp *-16(%r13)
	.size .Ls5th_info, .-.Ls5th_info
.section .data
.align 8
.align 1
.Ls5th_closure:
	.quad	.Ls5th_info
	.quad	0
	.quad	0
	.quad	0
.section .data
.align 8
.align 1
.Lu5yM_srt:
	.quad	stg_SRT_2_info
	.quad	base_GHCziReal_zdfIntegralInt_closure
	.quad	base_GHCziNum_zdfNumInt_closure
	.quad	0
.section .text
.align 8
.align 8
	.quad	2
	.long	18
	.long	base_GHCziNum_zdfNumInt_closure-(.Ls5sW_info)+0
.Ls5sW_info:
.Lc5xx:
	leaq -40(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc5xy
.Lc5xz:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq 24(%rbx),%rbx
	movl $base_GHCziNum_zdfNumInt_closure,%r14d
	movq $stg_ap_pp_info,-40(%rbp)
	movq %rax,-32(%rbp)
	movq %rbx,-24(%rbp)
	addq $-40,%rbp
	jmp base_GHCziNum_zp_info
.Lc5xy:
	jmp *-16(%r13)
	.size .Ls5sW_info, .-.Ls5sW_info
.section .text
.align 8
.align 8
	.quad	2
	.long	18
	.long	.Lu5yM_srt-(.Ls5sV_info)+0
.Ls5sV_info:
.Lc5xA:
	leaq -40(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc5xB
.Lc5xC:
	addq $32,%r12
	cmpq 856(%r13),%r12
	ja .Lc5xE
.Lc5xD:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq 24(%rbx),%rbx
	movq $.Ls5sW_info,-24(%r12)
	movq %rax,-8(%r12)
	movq %rbx,(%r12)
	leaq -24(%r12),%rax
	movl $base_GHCziReal_zdfIntegralInt_closure,%r14d
	movq $stg_ap_pp_info,-40(%rbp)
	movq %rax,-32(%rbp)
	movq $stg_INTLIKE_closure+289,-24(%rbp)
	addq $-40,%rbp
	jmp base_GHCziReal_div_info
.Lc5xE:
	movq $32,904(%r13)
.Lc5xB:
	jmp *-16(%r13)
	.size .Ls5sV_info, .-.Ls5sV_info
.section .text
.align 8
.align 8
	.quad	1
	.long	16
	.long	base_GHCziNum_zdfNumInt_closure-(.Ls5t0_info)+0
.Ls5t0_info:
.Lc5xN:
	leaq -40(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc5xO
.Lc5xP:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movl $base_GHCziNum_zdfNumInt_closure,%r14d
	movq $stg_ap_pp_info,-40(%rbp)
	movq %rax,-32(%rbp)
	movq $stg_INTLIKE_closure+273,-24(%rbp)
	addq $-40,%rbp
	jmp base_GHCziNum_zp_info
.Lc5xO:
	jmp *-16(%r13)
	.size .Ls5t0_info, .-.Ls5t0_info
.section .text
.align 8
.align 8
	.quad	2
	.long	18
	.long	.Lr5bN_closure-(.Ls5t1_info)+0
.Ls5t1_info:
.Lc5xQ:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc5xR
.Lc5xS:
	addq $24,%r12
	cmpq 856(%r13),%r12
	ja .Lc5xU
.Lc5xT:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq 24(%rbx),%rbx
	movq $.Ls5t0_info,-16(%r12)
	movq %rax,(%r12)
	leaq -16(%r12),%rax
	movq %rbx,%rsi
	movq %rax,%r14
	addq $-16,%rbp
	jmp .Lr5bN_info
.Lc5xU:
	movq $24,904(%r13)
.Lc5xR:
	jmp *-16(%r13)
	.size .Ls5t1_info, .-.Ls5t1_info
.section .text
.align 8
.align 8
	.quad	2
	.long	18
	.long	.Lr5bN_closure-(.Ls5sY_info)+0
.Ls5sY_info:
.Lc5xZ:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc5y0
.Lc5y1:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq 24(%rbx),%rbx
	movq %rbx,%rsi
	movq %rax,%r14
	addq $-16,%rbp
	jmp .Lr5bN_info
.Lc5y0:
	jmp *-16(%r13)
	.size .Ls5sY_info, .-.Ls5sY_info
.section .text
.align 8
.align 8
	.quad	1
	.long	16
	.long	base_GHCziNum_zdfNumInt_closure-(.Ls5t3_info)+0
.Ls5t3_info:
.Lc5yi:
	leaq -40(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc5yj
.Lc5yk:
	addq $16,%r12
	cmpq 856(%r13),%r12
	ja .Lc5ym
.Lc5yl:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq $ghczmprim_GHCziTypes_Izh_con_info,-8(%r12)
	movq $7919,(%r12)
	leaq -7(%r12),%rbx
	movl $base_GHCziNum_zdfNumInt_closure,%r14d
	movq $stg_ap_pp_info,-40(%rbp)
	movq %rax,-32(%rbp)
	movq %rbx,-24(%rbp)
	addq $-40,%rbp
	jmp base_GHCziNum_zt_info
.Lc5ym:
	movq $16,904(%r13)
.Lc5yj:
	jmp *-16(%r13)
	.size .Ls5t3_info, .-.Ls5t3_info
.section .text
.align 8
.align 8
	.quad	1
	.long	16
	.long	.Lu5yM_srt-(.Ls5t5_info)+0
.Ls5t5_info:
.Lc5yn:
	leaq -40(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc5yo
.Lc5yp:
	addq $40,%r12
	cmpq 856(%r13),%r12
	ja .Lc5yr
.Lc5yq:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq $ghczmprim_GHCziTypes_Izh_con_info,-32(%r12)
	movq $10007,-24(%r12)
	leaq -31(%r12),%rbx
	movq $.Ls5t3_info,-16(%r12)
	movq %rax,(%r12)
	leaq -16(%r12),%rax
	movl $base_GHCziReal_zdfIntegralInt_closure,%r14d
	movq $stg_ap_pp_info,-40(%rbp)
	movq %rax,-32(%rbp)
	movq %rbx,-24(%rbp)
	addq $-40,%rbp
	jmp base_GHCziReal_mod_info
.Lc5yr:
	movq $40,904(%r13)
.Lc5yo:
	jmp *-16(%r13)
	.size .Ls5t5_info, .-.Ls5t5_info
.section .text
.align 8
.align 8
	.quad	1
	.long	16
	.long	.Lu5yM_srt-(.Ls5t7_info)+0
.Ls5t7_info:
.Lc5ys:
	leaq -40(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc5yt
.Lc5yu:
	addq $24,%r12
	cmpq 856(%r13),%r12
	ja .Lc5yw
.Lc5yv:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq $.Ls5t5_info,-16(%r12)
	movq %rax,(%r12)
	leaq -16(%r12),%rax
	movl $base_GHCziNum_zdfNumInt_closure,%r14d
	movq $stg_ap_pp_info,-40(%rbp)
	movq %rax,-32(%rbp)
	movq $stg_INTLIKE_closure+305,-24(%rbp)
	addq $-40,%rbp
	jmp base_GHCziNum_zp_info
.Lc5yw:
	movq $24,904(%r13)
.Lc5yt:
	jmp *-16(%r13)
	.size .Ls5t7_info, .-.Ls5t7_info
.section .text
.align 8
.align 8
	.quad	8589934607
	.quad	2
	.long	14
	.long	0
.Lr5bN_info:
.Lc5yB:
	leaq -48(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc5yC
.Lc5yD:
	movq $.Lc5xl_info,-24(%rbp)
	movq %r14,%rax
	movl $ghczmprim_GHCziClasses_zdfEqInt_closure,%r14d
	movq $stg_ap_pp_info,-48(%rbp)
	movq %rax,-40(%rbp)
	movq %rsi,-32(%rbp)
	movq %rax,-16(%rbp)
	movq %rsi,-8(%rbp)
	addq $-48,%rbp
	jmp ghczmprim_GHCziClasses_zeze_info
.align 8
	.quad	2
	.long	30
	.long	.Lr5bN_closure-(.Lc5xl_info)+0
.Lc5xl_info:
.Lc5xl:
	movq 8(%rbp),%r14
	movq 16(%rbp),%rsi
	movq %rbx,%rax
	andl $7,%eax
	cmpq $1,%rax
	jne .Lc5yz
.Lc5yy:
	addq $120,%r12
	cmpq 856(%r13),%r12
	ja .Lc5yH
.Lc5yG:
	movq $.Ls5sV_info,-112(%r12)
	movq %r14,-96(%r12)
	movq %rsi,-88(%r12)
	leaq -112(%r12),%rax
	movq $.Ls5t1_info,-80(%r12)
	movq %rax,-64(%r12)
	movq %rsi,-56(%r12)
	leaq -80(%r12),%rbx
	movq $.Ls5sY_info,-48(%r12)
	movq %r14,-32(%r12)
	movq %rax,-24(%r12)
	leaq -48(%r12),%rax
	movq $Main_Fork_con_info,-16(%r12)
	movq %rax,-8(%r12)
	movq %rbx,(%r12)
	leaq -14(%r12),%rax
	movq %rax,%rbx
	addq $24,%rbp
	jmp *(%rbp)
.Lc5yz:
	addq $40,%r12
	cmpq 856(%r13),%r12
	ja .Lc5yL
.Lc5yK:
	movq $.Ls5t7_info,-32(%r12)
	movq %r14,-16(%r12)
	leaq -32(%r12),%rax
	movq $Main_Leaf_con_info,-8(%r12)
	movq %rax,(%r12)
	leaq -7(%r12),%rax
	movq %rax,%rbx
	addq $24,%rbp
	jmp *(%rbp)
.Lc5yC:
	movl $.Lr5bN_closure,%ebx
	jmp *-8(%r13)
.Lc5yH:
	movq $120,904(%r13)
	jmp stg_gc_unpt_r1
.Lc5yL:
	movq $40,904(%r13)
	jmp stg_gc_unpt_r1
	.size .Lr5bN_info, .-.Lr5bN_info
.section .data
.align 8
.align 1
.Lr5bN_closure:
	.quad	.Lr5bN_info
	.quad	ghczmprim_GHCziClasses_zdfEqInt_closure
	.quad	.Lu5yM_srt
	.quad	0
.section .text
.align 8
.align 8
	.quad	1
	.long	16
	.long	.Lr5bO_closure-(.Ls5sR_info)+0
.Ls5sR_info:
.Lc5zv:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc5zw
.Lc5zx:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq %rax,%r14
	addq $-16,%rbp
	jmp .Lr5bO_info
.Lc5zw:
	jmp *-16(%r13)
	.size .Ls5sR_info, .-.Ls5sR_info
.section .text
.align 8
.align 8
	.quad	1
	.long	16
	.long	.Lr5bO_closure-(.Ls5sQ_info)+0
.Ls5sQ_info:
.Lc5zC:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc5zD
.Lc5zE:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq %rax,%r14
	addq $-16,%rbp
	jmp .Lr5bO_info
.Lc5zD:
	jmp *-16(%r13)
	.size .Ls5sQ_info, .-.Ls5sQ_info
.section .text
.align 8
.align 8
	.quad	4294967301
	.quad	0
	.long	14
	.long	base_GHCziNum_zdfNumInt_closure-(.Lr5bO_info)+0
.Lr5bO_info:
.Lc5zJ:
	leaq -24(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc5zK
.Lc5zL:
	movq $.Lc5zl_info,-8(%rbp)
	movq %r14,%rbx
	addq $-8,%rbp
	testb $7,%bl
	jne .Lc5zl
.Lc5zm:
	jmp *(%rbx)
.align 8
	.quad	0
	.long	30
	.long	.Lr5bO_closure-(.Lc5zl_info)+0
.Lc5zl_info:
.Lc5zl:
	movq %rbx,%rax
	andl $7,%eax
	cmpq $1,%rax
	jne .Lc5zH
.Lc5zG:
	movq 7(%rbx),%rax
	movq %rax,%rbx
	andq $-8,%rbx
	addq $8,%rbp
	jmp *(%rbx)
.Lc5zH:
	addq $48,%r12
	cmpq 856(%r13),%r12
	ja .Lc5zQ
.Lc5zP:
	movq 6(%rbx),%rax
	movq 14(%rbx),%rbx
	movq $.Ls5sR_info,-40(%r12)
	movq %rbx,-24(%r12)
	leaq -40(%r12),%rbx
	movq $.Ls5sQ_info,-16(%r12)
	movq %rax,(%r12)
	leaq -16(%r12),%rax
	movl $base_GHCziNum_zdfNumInt_closure,%r14d
	movq $stg_ap_pp_info,-16(%rbp)
	movq %rax,-8(%rbp)
	movq %rbx,(%rbp)
	addq $-16,%rbp
	jmp base_GHCziNum_zp_info
.Lc5zK:
	movl $.Lr5bO_closure,%ebx
	jmp *-8(%r13)
.Lc5zQ:
	movq $48,904(%r13)
	jmp stg_gc_unpt_r1
	.size .Lr5bO_info, .-.Lr5bO_info
.section .data
.align 8
.align 1
.Lr5bO_closure:
	.quad	.Lr5bO_info
	.quad	0
.section .data
.align 8
.align 1
.Lu5Ac_srt:
	.quad	stg_SRT_2_info
	.quad	base_GHCziIx_zdfIxZLz2cUZR_closure
	.quad	base_GHCziIx_zdfIxInt_closure
	.quad	0
.section .text
.align 8
.align 8
	.quad	0
	.long	21
	.long	.Lu5Ac_srt-(.Lr5sd_info)+0
.Lr5sd_info:
.Lc5A9:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc5Aa
.Lc5Ab:
	subq $8,%rsp
	movq %r13,%rax
	movq %rbx,%rsi
	movq %rax,%rdi
	xorl %eax,%eax
	call newCAF
	addq $8,%rsp
	testq %rax,%rax
	je .Lc5A8
.Lc5A7:
	movq $stg_bh_upd_frame_info,-16(%rbp)
	movq %rax,-8(%rbp)
	movl $base_GHCziIx_zdfIxInt_closure,%esi
	movl $base_GHCziIx_zdfIxInt_closure,%r14d
	movl $base_GHCziIx_zdfIxZLz2cUZR_closure,%ebx
	addq $-16,%rbp
	jmp stg_ap_pp_fast
.Lc5A8:
	jmp *(%rbx)
.Lc5Aa:
	jmp *-16(%r13)
	.size .Lr5sd_info, .-.Lr5sd_info
.section .data
.align 8
.align 1
.Lr5sd_closure:
	.quad	.Lr5sd_info
	.quad	0
	.quad	0
	.quad	0
.section .rodata.str,"aMS",@progbits,1
.align 1
.align 1
c5Bn_str:
	.string "/tmp/stg/bench/haskell/knots.hs:(8,5)-(11,35)|function merge"
.section .text
.align 8
.align 8
	.quad	3
	.long	15
	.long	base_ControlziExceptionziBase_patError_closure-(.Ls5sv_info)+0
.Ls5sv_info:
.Lc5AS:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc5AT
.Lc5AU:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq 24(%rbx),%rcx
	movq 32(%rbx),%rbx
	movq %rcx,%rsi
	movq %rax,%r14
	addq $-16,%rbp
	jmp .Ls5si_info
.Lc5AT:
	jmp *-16(%r13)
	.size .Ls5sv_info, .-.Ls5sv_info
.section .text
.align 8
.align 8
	.quad	3
	.long	15
	.long	base_ControlziExceptionziBase_patError_closure-(.Ls5sw_info)+0
.Ls5sw_info:
.Lc5B1:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc5B2
.Lc5B3:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq 24(%rbx),%rcx
	movq 32(%rbx),%rbx
	movq %rcx,%rsi
	movq %rax,%r14
	addq $-16,%rbp
	jmp .Ls5si_info
.Lc5B2:
	jmp *-16(%r13)
	.size .Ls5sw_info, .-.Ls5sw_info
.section .text
.align 8
.align 8
	.quad	3
	.long	15
	.long	base_ControlziExceptionziBase_patError_closure-(.Ls5sx_info)+0
.Ls5sx_info:
.Lc5Ba:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc5Bb
.Lc5Bc:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq 24(%rbx),%rcx
	movq 32(%rbx),%rbx
	movq %rcx,%rsi
	movq %rax,%r14
	addq $-16,%rbp
	jmp .Ls5si_info
.Lc5Bb:
	jmp *-16(%r13)
	.size .Ls5sx_info, .-.Ls5sx_info
.section .text
.align 8
.align 8
	.quad	8589934607
	.quad	1
	.long	9
	.long	base_ControlziExceptionziBase_patError_closure-(.Ls5si_info)+0
.Ls5si_info:
.Lc5Bh:
	leaq -96(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc5Bi
.Lc5Bj:
	movq 6(%rbx),%rax
	movq $.Lc5Au_info,-32(%rbp)
	movq %rbx,%rcx
	movq %r14,%rbx
	movq %rax,-24(%rbp)
	movq %rcx,-16(%rbp)
	movq %rsi,-8(%rbp)
	addq $-32,%rbp
	testb $7,%bl
	jne .Lc5Au
.Lc5Av:
	jmp *(%rbx)
.align 8
	.quad	3
	.long	30
	.long	base_ControlziExceptionziBase_patError_closure-(.Lc5Au_info)+0
.Lc5Au_info:
.Lc5Au:
	movq 24(%rbp),%rsi
	movq %rbx,%rax
	andl $7,%eax
	cmpq $1,%rax
	je .Ls5sl
.Lc5Bf:
	movq 6(%rbx),%rax
	movq 14(%rbx),%rcx
	movq $.Lc5AA_info,-16(%rbp)
	movq %rbx,%rdx
	movq %rsi,%rbx
	movq %rcx,-8(%rbp)
	movq %rax,(%rbp)
	movq %rdx,24(%rbp)
	addq $-16,%rbp
	testb $7,%bl
	jne .Lc5AA
.Lc5AB:
	jmp *(%rbx)
.align 8
	.quad	5
	.long	30
	.long	base_ControlziExceptionziBase_patError_closure-(.Lc5AA_info)+0
.Lc5AA_info:
.Lc5AA:
	movq 24(%rbp),%rax
	movq 16(%rbp),%rcx
	movq %rbx,%rdx
	andl $7,%edx
	cmpq $1,%rdx
	je .Lu5BU
.Lc5Bx:
	movq 6(%rbx),%r8
	movq 14(%rbx),%rdi
	movq $.Lc5AG_info,-24(%rbp)
	movq %rax,%r14
	movq $stg_ap_pp_info,-48(%rbp)
	movq %rcx,-40(%rbp)
	movq %r8,-32(%rbp)
	movq %r8,-16(%rbp)
	movq %rdi,-8(%rbp)
	movq %rbx,(%rbp)
	addq $-48,%rbp
	jmp ghczmprim_GHCziClasses_zl_info
.align 8
	.quad	8
	.long	30
	.long	base_ControlziExceptionziBase_patError_closure-(.Lc5AG_info)+0
.Lc5AG_info:
.Lc5AG:
	movq 48(%rbp),%rax
	movq 56(%rbp),%rcx
	movq 40(%rbp),%rdx
	movq 32(%rbp),%rsi
	movq 24(%rbp),%rdi
	movq 8(%rbp),%r8
	movq %rbx,%r9
	andl $7,%r9d
	cmpq $1,%r9
	jne .Lc5BN
.Lc5BA:
	movq $.Lc5AK_info,(%rbp)
	movq %rax,%r14
	movq $stg_ap_pp_info,-24(%rbp)
	movq %rdx,-16(%rbp)
	movq %r8,-8(%rbp)
	addq $-24,%rbp
	jmp ghczmprim_GHCziClasses_zg_info
.align 8
	.quad	2312
	.long	30
	.long	base_ControlziExceptionziBase_patError_closure-(.Lc5AK_info)+0
.Lc5AK_info:
.Lc5AK:
	movq 56(%rbp),%rax
	movq 64(%rbp),%rcx
	movq 40(%rbp),%rdx
	movq 32(%rbp),%rsi
	movq 8(%rbp),%r8
	movq 16(%rbp),%rdi
	movq %rbx,%r9
	andl $7,%r9d
	cmpq $1,%r9
	jne .Lc5BI
.Lc5BD:
	addq $64,%r12
	cmpq 856(%r13),%r12
	ja .Lc5BG
.Lc5BF:
	movq $.Ls5sv_info,-56(%r12)
	movq %rsi,-40(%r12)
	movq %rdi,-32(%r12)
	movq %rax,-24(%r12)
	leaq -56(%r12),%rax
	movq $ghczmprim_GHCziTypes_ZC_con_info,-16(%r12)
	movq %rdx,-8(%r12)
	movq %rax,(%r12)
	leaq -14(%r12),%rax
	movq %rax,%rbx
	addq $72,%rbp
	jmp *(%rbp)
.Lc5Bi:
	jmp *-8(%r13)
.Lc5BG:
	movq $64,904(%r13)
	jmp stg_gc_unpt_r1
.Lc5BI:
	addq $64,%r12
	cmpq 856(%r13),%r12
	ja .Lc5BL
.Lc5BK:
	movq $.Ls5sw_info,-56(%r12)
	movq %rcx,-40(%r12)
	movq %rdi,-32(%r12)
	movq %rax,-24(%r12)
	leaq -56(%r12),%rax
	movq $ghczmprim_GHCziTypes_ZC_con_info,-16(%r12)
	movq %r8,-8(%r12)
	movq %rax,(%r12)
	leaq -14(%r12),%rax
	movq %rax,%rbx
	addq $72,%rbp
	jmp *(%rbp)
.Lc5BL:
	movq $64,904(%r13)
	jmp stg_gc_unpt_r1
.Lc5BN:
	addq $64,%r12
	cmpq 856(%r13),%r12
	ja .Lc5BQ
.Lc5BP:
	movq $.Ls5sx_info,-56(%r12)
	movq %rsi,-40(%r12)
	movq %rdi,-32(%r12)
	movq %rcx,-24(%r12)
	leaq -56(%r12),%rax
	movq $ghczmprim_GHCziTypes_ZC_con_info,-16(%r12)
	movq %rdx,-8(%r12)
	movq %rax,(%r12)
	leaq -14(%r12),%rax
	movq %rax,%rbx
	addq $72,%rbp
	jmp *(%rbp)
.Lc5BQ:
	movq $64,904(%r13)
	jmp stg_gc_unpt_r1
.Lu5BU:
	addq $16,%rbp
.Ls5sl:
	movl $c5Bn_str,%r14d
	addq $32,%rbp
	jmp base_ControlziExceptionziBase_patError_info
	.size .Ls5si_info, .-.Ls5si_info
.section .text
.align 8
.align 8
	.quad	12884901911
	.quad	0
	.long	14
	.long	base_ControlziExceptionziBase_patError_closure-(.Lr5sb_info)+0
.Lr5sb_info:
.Lc5BV:
.Lc5BX:
	addq $16,%r12
	cmpq 856(%r13),%r12
	ja .Lc5BZ
.Lc5BY:
	leaq -6(%r12),%rax
	movq $.Ls5si_info,-8(%r12)
	movq %r14,(%r12)
	movq %rsi,%rbx
	movq %rdi,%rsi
	movq %rbx,%r14
	movq %rax,%rbx
	jmp .Ls5si_info
.Lc5BZ:
	movq $16,904(%r13)
.Lc5BW:
	movl $.Lr5sb_closure,%ebx
	jmp *-8(%r13)
	.size .Lr5sb_info, .-.Lr5sb_info
.section .data
.align 8
.align 1
.Lr5sb_closure:
	.quad	.Lr5sb_info
	.quad	0
.section .data
.align 8
.align 1
.Lr5sa_closure:
	.quad	ghczmbignum_GHCziNumziInteger_IS_con_info
	.quad	1
.section .data
.align 8
.align 1
.Lu5Dz_srt:
	.quad	stg_SRT_3_info
	.quad	base_GHCziBase_map_closure
	.quad	base_GHCziNum_zdfNumInteger_closure
	.quad	.Lr5bL_closure
	.quad	0
.section .data
.align 8
.align 1
.Lu5DA_srt:
	.quad	stg_SRT_3_info
	.quad	ghczmbignum_GHCziNumziInteger_zdfOrdInteger_closure
	.quad	.Lr5sb_closure
	.quad	.Lu5Dz_srt
	.quad	0
.section .data
.align 8
.align 1
.Lu5DB_srt:
	.quad	stg_SRT_4_info
	.quad	ghczmbignum_GHCziNumziInteger_zdfOrdInteger_closure
	.quad	.Lr5sb_closure
	.quad	.Ls5sB_closure
	.quad	.Ls5sK_closure
	.quad	0
.section .data
.align 8
.align 1
.Lr5bL_closure:
	.quad	ghczmprim_GHCziTypes_ZC_con_info
	.quad	.Lr5sa_closure+1
	.quad	.Lr5sc_closure
	.quad	0
.section .text
.align 8
.align 8
	.quad	4294967301
	.quad	1
	.long	9
	.long	base_GHCziNum_zdfNumInteger_closure-(.Ls5sI_info)+0
.Ls5sI_info:
.Lc5CB:
	leaq -24(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc5CC
.Lc5CD:
	movq 7(%rbx),%rax
	movq %r14,%rbx
	movl $base_GHCziNum_zdfNumInteger_closure,%r14d
	movq $stg_ap_pp_info,-24(%rbp)
	movq %rbx,-16(%rbp)
	movq %rax,-8(%rbp)
	addq $-24,%rbp
	jmp base_GHCziNum_zt_info
.Lc5CC:
	jmp *-8(%r13)
	.size .Ls5sI_info, .-.Ls5sI_info
.section .text
.align 8
.align 8
	.quad	0
	.long	15
	.long	.Lu5Dz_srt-(.Ls5sJ_info)+0
.Ls5sJ_info:
.Lc5CE:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc5CF
.Lc5CG:
	addq $32,%r12
	cmpq 856(%r13),%r12
	ja .Lc5CI
.Lc5CH:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq $ghczmbignum_GHCziNumziInteger_IS_con_info,-24(%r12)
	movq $5,-16(%r12)
	leaq -23(%r12),%rax
	movq $.Ls5sI_info,-8(%r12)
	movq %rax,(%r12)
	leaq -7(%r12),%rax
	movl $.Lr5bL_closure+2,%esi
	movq %rax,%r14
	movl $base_GHCziBase_map_closure,%ebx
	addq $-16,%rbp
	jmp stg_ap_pp_fast
.Lc5CI:
	movq $32,904(%r13)
.Lc5CF:
	jmp *-16(%r13)
	.size .Ls5sJ_info, .-.Ls5sJ_info
.section .text
.align 8
.align 8
	.quad	4294967301
	.quad	1
	.long	9
	.long	base_GHCziNum_zdfNumInteger_closure-(.Ls5sE_info)+0
.Ls5sE_info:
.Lc5CT:
	leaq -24(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc5CU
.Lc5CV:
	movq 7(%rbx),%rax
	movq %r14,%rbx
	movl $base_GHCziNum_zdfNumInteger_closure,%r14d
	movq $stg_ap_pp_info,-24(%rbp)
	movq %rbx,-16(%rbp)
	movq %rax,-8(%rbp)
	addq $-24,%rbp
	jmp base_GHCziNum_zt_info
.Lc5CU:
	jmp *-8(%r13)
	.size .Ls5sE_info, .-.Ls5sE_info
.section .text
.align 8
.align 8
	.quad	0
	.long	15
	.long	.Lu5Dz_srt-(.Ls5sF_info)+0
.Ls5sF_info:
.Lc5CW:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc5CX
.Lc5CY:
	addq $32,%r12
	cmpq 856(%r13),%r12
	ja .Lc5D0
.Lc5CZ:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq $ghczmbignum_GHCziNumziInteger_IS_con_info,-24(%r12)
	movq $3,-16(%r12)
	leaq -23(%r12),%rax
	movq $.Ls5sE_info,-8(%r12)
	movq %rax,(%r12)
	leaq -7(%r12),%rax
	movl $.Lr5bL_closure+2,%esi
	movq %rax,%r14
	movl $base_GHCziBase_map_closure,%ebx
	addq $-16,%rbp
	jmp stg_ap_pp_fast
.Lc5D0:
	movq $32,904(%r13)
.Lc5CX:
	jmp *-16(%r13)
	.size .Ls5sF_info, .-.Ls5sF_info
.section .text
.align 8
.align 8
	.quad	0
	.long	21
	.long	.Lu5DA_srt-(.Ls5sK_info)+0
.Ls5sK_info:
.Lc5D1:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc5D2
.Lc5D3:
	addq $32,%r12
	cmpq 856(%r13),%r12
	ja .Lc5D5
.Lc5D4:
	subq $8,%rsp
	movq %r13,%rax
	movq %rbx,%rsi
	movq %rax,%rdi
	xorl %eax,%eax
	call newCAF
	addq $8,%rsp
	testq %rax,%rax
	je .Lc5Cq
.Lc5Cp:
	movq $stg_bh_upd_frame_info,-16(%rbp)
	movq %rax,-8(%rbp)
	movq $.Ls5sJ_info,-24(%r12)
	leaq -24(%r12),%rax
	movq $.Ls5sF_info,-8(%r12)
	leaq -8(%r12),%rbx
	movq %rax,%rdi
	movq %rbx,%rsi
	movl $ghczmbignum_GHCziNumziInteger_zdfOrdInteger_closure,%r14d
	addq $-16,%rbp
	jmp .Lr5sb_info
.Lc5Cq:
	jmp *(%rbx)
.Lc5D5:
	movq $32,904(%r13)
.Lc5D2:
	jmp *-16(%r13)
	.size .Ls5sK_info, .-.Ls5sK_info
.section .data
.align 8
.align 1
.Ls5sK_closure:
	.quad	.Ls5sK_info
	.quad	0
	.quad	0
	.quad	0
.section .text
.align 8
.align 8
	.quad	4294967301
	.quad	1
	.long	9
	.long	base_GHCziNum_zdfNumInteger_closure-(.Ls5sA_info)+0
.Ls5sA_info:
.Lc5Di:
	leaq -24(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc5Dj
.Lc5Dk:
	movq 7(%rbx),%rax
	movq %r14,%rbx
	movl $base_GHCziNum_zdfNumInteger_closure,%r14d
	movq $stg_ap_pp_info,-24(%rbp)
	movq %rbx,-16(%rbp)
	movq %rax,-8(%rbp)
	addq $-24,%rbp
	jmp base_GHCziNum_zt_info
.Lc5Dj:
	jmp *-8(%r13)
	.size .Ls5sA_info, .-.Ls5sA_info
.section .text
.align 8
.align 8
	.quad	0
	.long	21
	.long	.Lu5Dz_srt-(.Ls5sB_info)+0
.Ls5sB_info:
.Lc5Dl:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc5Dm
.Lc5Dn:
	addq $32,%r12
	cmpq 856(%r13),%r12
	ja .Lc5Dp
.Lc5Do:
	subq $8,%rsp
	movq %r13,%rax
	movq %rbx,%rsi
	movq %rax,%rdi
	xorl %eax,%eax
	call newCAF
	addq $8,%rsp
	testq %rax,%rax
	je .Lc5Db
.Lc5Da:
	movq $stg_bh_upd_frame_info,-16(%rbp)
	movq %rax,-8(%rbp)
	movq $ghczmbignum_GHCziNumziInteger_IS_con_info,-24(%r12)
	movq $2,-16(%r12)
	leaq -23(%r12),%rax
	movq $.Ls5sA_info,-8(%r12)
	movq %rax,(%r12)
	leaq -7(%r12),%rax
	movl $.Lr5bL_closure+2,%esi
	movq %rax,%r14
	movl $base_GHCziBase_map_closure,%ebx
	addq $-16,%rbp
	jmp stg_ap_pp_fast
.Lc5Db:
	jmp *(%rbx)
.Lc5Dp:
	movq $32,904(%r13)
.Lc5Dm:
	jmp *-16(%r13)
	.size .Ls5sB_info, .-.Ls5sB_info
.section .data
.align 8
.align 1
.Ls5sB_closure:
	.quad	.Ls5sB_info
	.quad	0
	.quad	0
	.quad	0
.section .text
.align 8
.align 8
	.quad	0
	.long	21
	.long	.Lu5DB_srt-(.Lr5sc_info)+0
.Lr5sc_info:
.Lc5Dw:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc5Dx
.Lc5Dy:
	subq $8,%rsp
	movq %r13,%rax
	movq %rbx,%rsi
	movq %rax,%rdi
	xorl %eax,%eax
	call newCAF
	addq $8,%rsp
	testq %rax,%rax
	je .Lc5Dv
.Lc5Du:
	movq $stg_bh_upd_frame_info,-16(%rbp)
	movq %rax,-8(%rbp)
	movl $.Ls5sK_closure,%edi
	movl $.Ls5sB_closure,%esi
	movl $ghczmbignum_GHCziNumziInteger_zdfOrdInteger_closure,%r14d
	addq $-16,%rbp
	jmp .Lr5sb_info
.Lc5Dv:
	jmp *(%rbx)
.Lc5Dx:
	jmp *-16(%r13)
	.size .Lr5sc_info, .-.Lr5sc_info
.section .data
.align 8
.align 1
.Lr5sc_closure:
	.quad	.Lr5sc_info
	.quad	0
	.quad	0
	.quad	0
.section .data
.align 8
.align 1
.Lu5MC_srt:
	.quad	stg_SRT_3_info
	.quad	base_GHCziList_znzn_closure
	.quad	base_GHCziNum_zdfNumInt_closure
	.quad	.Lr5bL_closure
	.quad	0
.section .data
.align 8
.align 1
.Lu5MD_srt:
	.quad	stg_SRT_3_info
	.quad	base_SystemziIO_print_closure
	.quad	base_GHCziShow_zdfShowInteger_closure
	.quad	.Lu5MC_srt
	.quad	0
.section .data
.align 8
.align 1
.Lu5ME_srt:
	.quad	stg_SRT_2_info
	.quad	ghczmprim_GHCziClasses_zdfOrdInt_closure
	.quad	.Lr5bN_closure
	.quad	0
.section .data
.align 8
.align 1
.Lu5MF_srt:
	.quad	stg_SRT_2_info
	.quad	.Lr5bO_closure
	.quad	.Lu5ME_srt
	.quad	0
.section .data
.align 8
.align 1
.Lu5MG_srt:
	.quad	stg_SRT_3_info
	.quad	base_SystemziIO_print_closure
	.quad	base_GHCziShow_zdfShowInt_closure
	.quad	.Lu5MF_srt
	.quad	0
.section .data
.align 8
.align 1
.Lu5MH_srt:
	.quad	stg_SRT_2_info
	.quad	base_GHCziNum_zdfNumInt_closure
	.quad	base_GHCziArr_zn_closure
	.quad	0
.section .data
.align 8
.align 1
.Lu5MI_srt:
	.quad	stg_SRT_2_info
	.quad	base_GHCziArr_zn_closure
	.quad	base_GHCziIx_zdfIxInt_closure
	.quad	0
.section .data
.align 8
.align 1
.Lu5MJ_srt:
	.quad	stg_SRT_2_info
	.quad	ghczmprim_GHCziClasses_zdfEqChar_closure
	.quad	.Lu5MI_srt
	.quad	0
.section .data
.align 8
.align 1
.Lu5MK_srt:
	.quad	stg_SRT_2_info
	.quad	base_GHCziEnum_zdfEnumBool_closure
	.quad	.Lu5MJ_srt
	.quad	0
.section .data
.align 8
.align 1
.Lu5ML_srt:
	.quad	stg_SRT_2_info
	.quad	.Lu5MH_srt
	.quad	.Lu5MK_srt
	.quad	0
.section .data
.align 8
.align 1
.Lu5MM_srt:
	.quad	stg_SRT_3_info
	.quad	ghczmprim_GHCziClasses_zdfOrdInt_closure
	.quad	base_DataziFoldable_zdfFoldableZMZN_closure
	.quad	.Lu5ML_srt
	.quad	0
.section .data
.align 8
.align 1
.Lu5MN_srt:
	.quad	stg_SRT_2_info
	.quad	base_GHCziEnum_zdfEnumInt_closure
	.quad	.Lu5MM_srt
	.quad	0
.section .data
.align 8
.align 1
.Lu5MO_srt:
	.quad	stg_SRT_2_info
	.quad	base_GHCziArr_array_closure
	.quad	.Lu5MN_srt
	.quad	0
.section .data
.align 8
.align 1
.Lu5MP_srt:
	.quad	stg_SRT_2_info
	.quad	base_GHCziArr_listArray_closure
	.quad	base_GHCziIx_zdfIxInt_closure
	.quad	0
.section .data
.align 8
.align 1
.Lu5MQ_srt:
	.quad	stg_SRT_2_info
	.quad	ghczmprim_GHCziCString_unpackCStringzh_closure
	.quad	base_GHCziList_cycle_closure
	.quad	0
.section .data
.align 8
.align 1
.Lu5MR_srt:
	.quad	stg_SRT_2_info
	.quad	base_GHCziList_take_closure
	.quad	.Lu5MQ_srt
	.quad	0
.section .data
.align 8
.align 1
.Lu5MS_srt:
	.quad	stg_SRT_5_info
	.quad	.Lr5sd_closure
	.quad	.Lu5Ac_srt
	.quad	.Lu5MO_srt
	.quad	.Lu5MP_srt
	.quad	.Lu5MR_srt
	.quad	0
.section .data
.align 8
.align 1
.Lu5MT_srt:
	.quad	stg_SRT_3_info
	.quad	base_SystemziIO_print_closure
	.quad	base_GHCziShow_zdfShowInt_closure
	.quad	.Lu5MS_srt
	.quad	0
.section .data
.align 8
.align 1
.Lu5MU_srt:
	.quad	stg_SRT_3_info
	.quad	base_GHCziBase_zdfMonadIO_closure
	.quad	.Lu5MG_srt
	.quad	.Lu5MT_srt
	.quad	0
.section .rodata.str,"aMS",@progbits,1
.align 1
.align 1
c5EC_str:
	.string "kitten on a mitten"
.section .rodata.str,"aMS",@progbits,1
.align 1
.align 1
c5F2_str:
	.string "sitting in the kitchen"
.section .text
.align 8
.align 8
	.quad	0
	.long	15
	.long	ghczmprim_GHCziCString_unpackCStringzh_closure-(.Ls5u4_info)+0
.Ls5u4_info:
.Lc5ED:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc5EE
.Lc5EF:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movl $c5EC_str,%r14d
	movl $ghczmprim_GHCziCString_unpackCStringzh_closure,%ebx
	addq $-16,%rbp
	jmp stg_ap_n_fast
.Lc5EE:
	jmp *-16(%r13)
	.size .Ls5u4_info, .-.Ls5u4_info
.section .text
.align 8
.align 8
	.quad	0
	.long	15
	.long	.Lu5MQ_srt-(.Ls5u5_info)+0
.Ls5u5_info:
.Lc5EG:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc5EH
.Lc5EI:
	addq $16,%r12
	cmpq 856(%r13),%r12
	ja .Lc5EK
.Lc5EJ:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq $.Ls5u4_info,-8(%r12)
	leaq -8(%r12),%rax
	movq %rax,%r14
	movl $base_GHCziList_cycle_closure,%ebx
	addq $-16,%rbp
	jmp stg_ap_p_fast
.Lc5EK:
	movq $16,904(%r13)
.Lc5EH:
	jmp *-16(%r13)
	.size .Ls5u5_info, .-.Ls5u5_info
.section .text
.align 8
.align 8
	.quad	1
	.long	16
	.long	.Lu5MR_srt-(.Ls5u3_info)+0
.Ls5u3_info:
.Lc5EL:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc5EM
.Lc5EN:
	addq $16,%r12
	cmpq 856(%r13),%r12
	ja .Lc5EP
.Lc5EO:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq $.Ls5u5_info,-8(%r12)
	leaq -8(%r12),%rbx
	movq %rbx,%rsi
	movq %rax,%r14
	movl $base_GHCziList_take_closure,%ebx
	addq $-16,%rbp
	jmp stg_ap_pp_fast
.Lc5EP:
	movq $16,904(%r13)
.Lc5EM:
	jmp *-16(%r13)
	.size .Ls5u3_info, .-.Ls5u3_info
.section .text
.align 8
.align 8
	.quad	0
	.long	15
	.long	ghczmprim_GHCziCString_unpackCStringzh_closure-(.Ls5u7_info)+0
.Ls5u7_info:
.Lc5F3:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc5F4
.Lc5F5:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movl $c5F2_str,%r14d
	movl $ghczmprim_GHCziCString_unpackCStringzh_closure,%ebx
	addq $-16,%rbp
	jmp stg_ap_n_fast
.Lc5F4:
	jmp *-16(%r13)
	.size .Ls5u7_info, .-.Ls5u7_info
.section .text
.align 8
.align 8
	.quad	0
	.long	15
	.long	.Lu5MQ_srt-(.Ls5u8_info)+0
.Ls5u8_info:
.Lc5F6:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc5F7
.Lc5F8:
	addq $16,%r12
	cmpq 856(%r13),%r12
	ja .Lc5Fa
.Lc5F9:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq $.Ls5u7_info,-8(%r12)
	leaq -8(%r12),%rax
	movq %rax,%r14
	movl $base_GHCziList_cycle_closure,%ebx
	addq $-16,%rbp
	jmp stg_ap_p_fast
.Lc5Fa:
	movq $16,904(%r13)
.Lc5F7:
	jmp *-16(%r13)
	.size .Ls5u8_info, .-.Ls5u8_info
.section .text
.align 8
.align 8
	.quad	1
	.long	16
	.long	.Lu5MR_srt-(.Ls5u6_info)+0
.Ls5u6_info:
.Lc5Fb:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc5Fc
.Lc5Fd:
	addq $16,%r12
	cmpq 856(%r13),%r12
	ja .Lc5Ff
.Lc5Fe:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq $.Ls5u8_info,-8(%r12)
	leaq -8(%r12),%rbx
	movq %rbx,%rsi
	movq %rax,%r14
	movl $base_GHCziList_take_closure,%ebx
	addq $-16,%rbp
	jmp stg_ap_pp_fast
.Lc5Ff:
	movq $16,904(%r13)
.Lc5Fc:
	jmp *-16(%r13)
	.size .Ls5u6_info, .-.Ls5u6_info
.section .text
.align 8
.align 8
	.quad	1
	.long	16
	.long	base_DataziFoldable_zdfFoldableZMZN_closure-(.Ls5u9_info)+0
.Ls5u9_info:
.Lc5Fk:
	leaq -32(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc5Fl
.Lc5Fm:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movl $base_DataziFoldable_zdfFoldableZMZN_closure,%r14d
	movq $stg_ap_p_info,-32(%rbp)
	movq %rax,-24(%rbp)
	addq $-32,%rbp
	jmp base_DataziFoldable_length_info
.Lc5Fl:
	jmp *-16(%r13)
	.size .Ls5u9_info, .-.Ls5u9_info
.section .text
.align 8
.align 8
	.quad	1
	.long	16
	.long	base_DataziFoldable_zdfFoldableZMZN_closure-(.Ls5ua_info)+0
.Ls5ua_info:
.Lc5Fr:
	leaq -32(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc5Fs
.Lc5Ft:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movl $base_DataziFoldable_zdfFoldableZMZN_closure,%r14d
	movq $stg_ap_p_info,-32(%rbp)
	movq %rax,-24(%rbp)
	addq $-32,%rbp
	jmp base_DataziFoldable_length_info
.Lc5Fs:
	jmp *-16(%r13)
	.size .Ls5ua_info, .-.Ls5ua_info
.section .text
.align 8
.align 8
	.quad	2
	.long	18
	.long	.Lu5MP_srt-(.Ls5uk_info)+0
.Ls5uk_info:
.Lc5FC:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc5FD
.Lc5FE:
	addq $24,%r12
	cmpq 856(%r13),%r12
	ja .Lc5FG
.Lc5FF:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq 24(%rbx),%rbx
	movq $ghczmprim_GHCziTuple_Z2T_con_info,-16(%r12)
	movq $stg_INTLIKE_closure+273,-8(%r12)
	movq %rax,(%r12)
	leaq -15(%r12),%rax
	movq %rbx,%rdi
	movq %rax,%rsi
	movl $base_GHCziIx_zdfIxInt_closure,%r14d
	movl $base_GHCziArr_listArray_closure,%ebx
	addq $-16,%rbp
	jmp stg_ap_ppp_fast
.Lc5FG:
	movq $24,904(%r13)
.Lc5FD:
	jmp *-16(%r13)
	.size .Ls5uk_info, .-.Ls5uk_info
.section .text
.align 8
.align 8
	.quad	2
	.long	18
	.long	.Lu5MP_srt-(.Ls5un_info)+0
.Ls5un_info:
.Lc5FM:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc5FN
.Lc5FO:
	addq $24,%r12
	cmpq 856(%r13),%r12
	ja .Lc5FQ
.Lc5FP:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq 24(%rbx),%rbx
	movq $ghczmprim_GHCziTuple_Z2T_con_info,-16(%r12)
	movq $stg_INTLIKE_closure+273,-8(%r12)
	movq %rax,(%r12)
	leaq -15(%r12),%rax
	movq %rbx,%rdi
	movq %rax,%rsi
	movl $base_GHCziIx_zdfIxInt_closure,%r14d
	movl $base_GHCziArr_listArray_closure,%ebx
	addq $-16,%rbp
	jmp stg_ap_ppp_fast
.Lc5FQ:
	movq $24,904(%r13)
.Lc5FN:
	jmp *-16(%r13)
	.size .Ls5un_info, .-.Ls5un_info
.section .text
.align 8
.align 8
	.quad	0
	.long	15
	.long	.Lu5Ac_srt-(.Ls5uz_info)+0
.Ls5uz_info:
.Lc5FY:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc5FZ
.Lc5G0:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movl $base_GHCziIx_zdfIxInt_closure,%esi
	movl $base_GHCziIx_zdfIxInt_closure,%r14d
	movl $base_GHCziIx_zdfIxZLz2cUZR_closure,%ebx
	addq $-16,%rbp
	jmp stg_ap_pp_fast
.Lc5FZ:
	jmp *-16(%r13)
	.size .Ls5uz_info, .-.Ls5uz_info
.section .text
.align 8
.align 8
	.quad	2
	.long	18
	.long	.Lu5MN_srt-(.Ls5vp_info)+0
.Ls5vp_info:
.Lc5Gz:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc5GA
.Lc5GB:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq 24(%rbx),%rbx
	movq %rbx,%r14
	movq %rax,%rbx
	addq $-16,%rbp
	jmp .Ls5uL_info
.Lc5GA:
	jmp *-16(%r13)
	.size .Ls5vp_info, .-.Ls5vp_info
.section .text
.align 8
.align 8
	.quad	2
	.long	18
	.long	.Lu5MI_srt-(.Ls5vg_info)+0
.Ls5vg_info:
.Lc5Ha:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc5Hb
.Lc5Hc:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq 24(%rbx),%rbx
	movq %rbx,%rdi
	movq %rax,%rsi
	movl $base_GHCziIx_zdfIxInt_closure,%r14d
	movl $base_GHCziArr_zn_closure,%ebx
	addq $-16,%rbp
	jmp stg_ap_ppp_fast
.Lc5Hb:
	jmp *-16(%r13)
	.size .Ls5vg_info, .-.Ls5vg_info
.section .text
.align 8
.align 8
	.quad	2
	.long	18
	.long	.Lu5MI_srt-(.Ls5vf_info)+0
.Ls5vf_info:
.Lc5Hh:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc5Hi
.Lc5Hj:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq 24(%rbx),%rbx
	movq %rbx,%rdi
	movq %rax,%rsi
	movl $base_GHCziIx_zdfIxInt_closure,%r14d
	movl $base_GHCziArr_zn_closure,%ebx
	addq $-16,%rbp
	jmp stg_ap_ppp_fast
.Lc5Hi:
	jmp *-16(%r13)
	.size .Ls5vf_info, .-.Ls5vf_info
.section .text
.align 8
.align 8
	.quad	4
	.long	15
	.long	.Lu5MJ_srt-(.Ls5vh_info)+0
.Ls5vh_info:
.Lc5Hk:
	leaq -40(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc5Hl
.Lc5Hm:
	addq $64,%r12
	cmpq 856(%r13),%r12
	ja .Lc5Ho
.Lc5Hn:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq 24(%rbx),%rcx
	movq 32(%rbx),%rdx
	movq 40(%rbx),%rbx
	movq $.Ls5vg_info,-56(%r12)
	movq %rdx,-40(%r12)
	movq %rbx,-32(%r12)
	leaq -56(%r12),%rbx
	movq $.Ls5vf_info,-24(%r12)
	movq %rax,-8(%r12)
	movq %rcx,(%r12)
	leaq -24(%r12),%rax
	movl $ghczmprim_GHCziClasses_zdfEqChar_closure,%r14d
	movq $stg_ap_pp_info,-40(%rbp)
	movq %rax,-32(%rbp)
	movq %rbx,-24(%rbp)
	addq $-40,%rbp
	jmp ghczmprim_GHCziClasses_zsze_info
.Lc5Ho:
	movq $64,904(%r13)
.Lc5Hl:
	jmp *-16(%r13)
	.size .Ls5vh_info, .-.Ls5vh_info
.section .text
.align 8
.align 8
	.quad	4
	.long	15
	.long	.Lu5MK_srt-(.Ls5vi_info)+0
.Ls5vi_info:
.Lc5Hp:
	leaq -32(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc5Hq
.Lc5Hr:
	addq $48,%r12
	cmpq 856(%r13),%r12
	ja .Lc5Ht
.Lc5Hs:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq 24(%rbx),%rcx
	movq 32(%rbx),%rdx
	movq 40(%rbx),%rbx
	movq $.Ls5vh_info,-40(%r12)
	movq %rax,-24(%r12)
	movq %rcx,-16(%r12)
	movq %rdx,-8(%r12)
	movq %rbx,(%r12)
	leaq -40(%r12),%rax
	movl $base_GHCziEnum_zdfEnumBool_closure,%r14d
	movq $stg_ap_p_info,-32(%rbp)
	movq %rax,-24(%rbp)
	addq $-32,%rbp
	jmp base_GHCziEnum_fromEnum_info
.Lc5Ht:
	movq $48,904(%r13)
.Lc5Hq:
	jmp *-16(%r13)
	.size .Ls5vi_info, .-.Ls5vi_info
.section .text
.align 8
.align 8
	.quad	1
	.long	16
	.long	base_GHCziNum_zdfNumInt_closure-(.Ls5vc_info)+0
.Ls5vc_info:
.Lc5HC:
	leaq -40(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc5HD
.Lc5HE:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movl $base_GHCziNum_zdfNumInt_closure,%r14d
	movq $stg_ap_pp_info,-40(%rbp)
	movq %rax,-32(%rbp)
	movq $stg_INTLIKE_closure+273,-24(%rbp)
	addq $-40,%rbp
	jmp base_GHCziNum_zm_info
.Lc5HD:
	jmp *-16(%r13)
	.size .Ls5vc_info, .-.Ls5vc_info
.section .text
.align 8
.align 8
	.quad	1
	.long	16
	.long	base_GHCziNum_zdfNumInt_closure-(.Ls5va_info)+0
.Ls5va_info:
.Lc5HJ:
	leaq -40(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc5HK
.Lc5HL:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movl $base_GHCziNum_zdfNumInt_closure,%r14d
	movq $stg_ap_pp_info,-40(%rbp)
	movq %rax,-32(%rbp)
	movq $stg_INTLIKE_closure+273,-24(%rbp)
	addq $-40,%rbp
	jmp base_GHCziNum_zm_info
.Lc5HK:
	jmp *-16(%r13)
	.size .Ls5va_info, .-.Ls5va_info
.section .text
.align 8
.align 8
	.quad	4
	.long	15
	.long	.Lu5MH_srt-(.Ls5ve_info)+0
.Ls5ve_info:
.Lc5HN:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc5HO
.Lc5HP:
	addq $72,%r12
	cmpq 856(%r13),%r12
	ja .Lc5HR
.Lc5HQ:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq 24(%rbx),%rcx
	movq 32(%rbx),%rdx
	movq 40(%rbx),%rbx
	movq $.Ls5vc_info,-64(%r12)
	movq %rbx,-48(%r12)
	leaq -64(%r12),%rbx
	movq $.Ls5va_info,-40(%r12)
	movq %rdx,-24(%r12)
	leaq -40(%r12),%rdx
	movq $ghczmprim_GHCziTuple_Z2T_con_info,-16(%r12)
	movq %rdx,-8(%r12)
	movq %rbx,(%r12)
	leaq -15(%r12),%rbx
	movq %rbx,%rdi
	movq %rcx,%rsi
	movq %rax,%r14
	movl $base_GHCziArr_zn_closure,%ebx
	addq $-16,%rbp
	jmp stg_ap_ppp_fast
.Lc5HR:
	movq $72,904(%r13)
.Lc5HO:
	jmp *-16(%r13)
	.size .Ls5ve_info, .-.Ls5ve_info
.section .text
.align 8
.align 8
	.quad	6
	.long	15
	.long	.Lu5ML_srt-(.Ls5vj_info)+0
.Ls5vj_info:
.Lc5HS:
	leaq -40(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc5HT
.Lc5HU:
	addq $96,%r12
	cmpq 856(%r13),%r12
	ja .Lc5HW
.Lc5HV:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq 24(%rbx),%rcx
	movq 32(%rbx),%rdx
	movq 40(%rbx),%rsi
	movq 48(%rbx),%rdi
	movq 56(%rbx),%rbx
	movq $.Ls5vi_info,-88(%r12)
	movq %rdi,-72(%r12)
	movq %rdx,-64(%r12)
	movq %rbx,-56(%r12)
	movq %rsi,-48(%r12)
	leaq -88(%r12),%rbx
	movq $.Ls5ve_info,-40(%r12)
	movq %rax,-24(%r12)
	movq %rcx,-16(%r12)
	movq %rdx,-8(%r12)
	movq %rsi,(%r12)
	leaq -40(%r12),%rax
	movl $base_GHCziNum_zdfNumInt_closure,%r14d
	movq $stg_ap_pp_info,-40(%rbp)
	movq %rax,-32(%rbp)
	movq %rbx,-24(%rbp)
	addq $-40,%rbp
	jmp base_GHCziNum_zp_info
.Lc5HW:
	movq $96,904(%r13)
.Lc5HT:
	jmp *-16(%r13)
	.size .Ls5vj_info, .-.Ls5vj_info
.section .text
.align 8
.align 8
	.quad	1
	.long	16
	.long	base_GHCziNum_zdfNumInt_closure-(.Ls5v4_info)+0
.Ls5v4_info:
.Lc5Ia:
	leaq -40(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc5Ib
.Lc5Ic:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movl $base_GHCziNum_zdfNumInt_closure,%r14d
	movq $stg_ap_pp_info,-40(%rbp)
	movq %rax,-32(%rbp)
	movq $stg_INTLIKE_closure+273,-24(%rbp)
	addq $-40,%rbp
	jmp base_GHCziNum_zm_info
.Lc5Ib:
	jmp *-16(%r13)
	.size .Ls5v4_info, .-.Ls5v4_info
.section .text
.align 8
.align 8
	.quad	4
	.long	15
	.long	.Lu5MH_srt-(.Ls5v6_info)+0
.Ls5v6_info:
.Lc5Ie:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc5If
.Lc5Ig:
	addq $48,%r12
	cmpq 856(%r13),%r12
	ja .Lc5Ii
.Lc5Ih:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq 24(%rbx),%rcx
	movq 32(%rbx),%rdx
	movq 40(%rbx),%rbx
	movq $.Ls5v4_info,-40(%r12)
	movq %rbx,-24(%r12)
	leaq -40(%r12),%rbx
	movq $ghczmprim_GHCziTuple_Z2T_con_info,-16(%r12)
	movq %rdx,-8(%r12)
	movq %rbx,(%r12)
	leaq -15(%r12),%rbx
	movq %rbx,%rdi
	movq %rcx,%rsi
	movq %rax,%r14
	movl $base_GHCziArr_zn_closure,%ebx
	addq $-16,%rbp
	jmp stg_ap_ppp_fast
.Lc5Ii:
	movq $48,904(%r13)
.Lc5If:
	jmp *-16(%r13)
	.size .Ls5v6_info, .-.Ls5v6_info
.section .text
.align 8
.align 8
	.quad	4
	.long	15
	.long	.Lu5MH_srt-(.Ls5v8_info)+0
.Ls5v8_info:
.Lc5Ij:
	leaq -40(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc5Ik
.Lc5Il:
	addq $48,%r12
	cmpq 856(%r13),%r12
	ja .Lc5In
.Lc5Im:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq 24(%rbx),%rcx
	movq 32(%rbx),%rdx
	movq 40(%rbx),%rbx
	movq $.Ls5v6_info,-40(%r12)
	movq %rax,-24(%r12)
	movq %rcx,-16(%r12)
	movq %rdx,-8(%r12)
	movq %rbx,(%r12)
	leaq -40(%r12),%rax
	movl $base_GHCziNum_zdfNumInt_closure,%r14d
	movq $stg_ap_pp_info,-40(%rbp)
	movq %rax,-32(%rbp)
	movq $stg_INTLIKE_closure+273,-24(%rbp)
	addq $-40,%rbp
	jmp base_GHCziNum_zp_info
.Lc5In:
	movq $48,904(%r13)
.Lc5Ik:
	jmp *-16(%r13)
	.size .Ls5v8_info, .-.Ls5v8_info
.section .text
.align 8
.align 8
	.quad	1
	.long	16
	.long	base_GHCziNum_zdfNumInt_closure-(.Ls5uY_info)+0
.Ls5uY_info:
.Lc5IB:
	leaq -40(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc5IC
.Lc5ID:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movl $base_GHCziNum_zdfNumInt_closure,%r14d
	movq $stg_ap_pp_info,-40(%rbp)
	movq %rax,-32(%rbp)
	movq $stg_INTLIKE_closure+273,-24(%rbp)
	addq $-40,%rbp
	jmp base_GHCziNum_zm_info
.Lc5IC:
	jmp *-16(%r13)
	.size .Ls5uY_info, .-.Ls5uY_info
.section .text
.align 8
.align 8
	.quad	4
	.long	15
	.long	.Lu5MH_srt-(.Ls5v0_info)+0
.Ls5v0_info:
.Lc5IF:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc5IG
.Lc5IH:
	addq $48,%r12
	cmpq 856(%r13),%r12
	ja .Lc5IJ
.Lc5II:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq 24(%rbx),%rcx
	movq 32(%rbx),%rdx
	movq 40(%rbx),%rbx
	movq $.Ls5uY_info,-40(%r12)
	movq %rbx,-24(%r12)
	leaq -40(%r12),%rbx
	movq $ghczmprim_GHCziTuple_Z2T_con_info,-16(%r12)
	movq %rbx,-8(%r12)
	movq %rdx,(%r12)
	leaq -15(%r12),%rbx
	movq %rbx,%rdi
	movq %rcx,%rsi
	movq %rax,%r14
	movl $base_GHCziArr_zn_closure,%ebx
	addq $-16,%rbp
	jmp stg_ap_ppp_fast
.Lc5IJ:
	movq $48,904(%r13)
.Lc5IG:
	jmp *-16(%r13)
	.size .Ls5v0_info, .-.Ls5v0_info
.section .text
.align 8
.align 8
	.quad	4
	.long	15
	.long	.Lu5MH_srt-(.Ls5v2_info)+0
.Ls5v2_info:
.Lc5IK:
	leaq -40(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc5IL
.Lc5IM:
	addq $48,%r12
	cmpq 856(%r13),%r12
	ja .Lc5IO
.Lc5IN:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq 24(%rbx),%rcx
	movq 32(%rbx),%rdx
	movq 40(%rbx),%rbx
	movq $.Ls5v0_info,-40(%r12)
	movq %rax,-24(%r12)
	movq %rcx,-16(%r12)
	movq %rdx,-8(%r12)
	movq %rbx,(%r12)
	leaq -40(%r12),%rax
	movl $base_GHCziNum_zdfNumInt_closure,%r14d
	movq $stg_ap_pp_info,-40(%rbp)
	movq %rax,-32(%rbp)
	movq $stg_INTLIKE_closure+273,-24(%rbp)
	addq $-40,%rbp
	jmp base_GHCziNum_zp_info
.Lc5IO:
	movq $48,904(%r13)
.Lc5IL:
	jmp *-16(%r13)
	.size .Ls5v2_info, .-.Ls5v2_info
.section .text
.align 8
.align 8
	.quad	6
	.long	15
	.long	.Lu5MM_srt-(.Ls5vn_info)+0
.Ls5vn_info:
.Lc5IP:
	leaq -64(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc5IQ
.Lc5IR:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq 24(%rbx),%rcx
	movq 32(%rbx),%rdx
	movq 40(%rbx),%rsi
	movq 48(%rbx),%rdi
	movq 56(%rbx),%rbx
	movq $.Lc5GG_info,-64(%rbp)
	movq %rdx,-56(%rbp)
	movq %rsi,-48(%rbp)
	movq %rax,-40(%rbp)
	movq %rcx,-32(%rbp)
	movq %rdi,-24(%rbp)
	addq $-64,%rbp
	testb $7,%bl
	jne .Lc5GG
.Lc5GH:
	jmp *(%rbx)
.align 8
	.quad	5
	.long	30
	.long	.Lu5MM_srt-(.Lc5GG_info)+0
.Lc5GG_info:
.Lc5GG:
	movq 40(%rbp),%rax
	movq 7(%rbx),%rcx
	testq %rcx,%rcx
	je .Lc5J1
.Lc5IU:
	movq $.Lc5GN_info,(%rbp)
	movq %rbx,%rcx
	movq %rax,%rbx
	movq %rcx,40(%rbp)
	testb $7,%bl
	jne .Lc5GN
.Lc5GO:
	jmp *(%rbx)
.align 8
	.quad	5
	.long	30
	.long	.Lu5MM_srt-(.Lc5GN_info)+0
.Lc5GN_info:
.Lc5GN:
	movq 8(%rbp),%rax
	movq 16(%rbp),%rcx
	movq 24(%rbp),%rdx
	movq 32(%rbp),%rsi
	movq 40(%rbp),%rdi
	addq $232,%r12
	cmpq 856(%r13),%r12
	ja .Lc5IX
.Lc5IW:
	movq 7(%rbx),%r8
	testq %r8,%r8
	je .Lc5J0
.Lc5IZ:
	movq $.Ls5vj_info,-224(%r12)
	movq %rdx,-208(%r12)
	movq %rsi,-200(%r12)
	movq %rbx,-192(%r12)
	movq %rdi,-184(%r12)
	movq %rax,-176(%r12)
	movq %rcx,-168(%r12)
	leaq -224(%r12),%rax
	movq $ghczmprim_GHCziTypes_ZC_con_info,-160(%r12)
	movq %rax,-152(%r12)
	movq $ghczmprim_GHCziTypes_ZMZN_closure+1,-144(%r12)
	leaq -158(%r12),%rax
	movq $.Ls5v8_info,-136(%r12)
	movq %rdx,-120(%r12)
	movq %rsi,-112(%r12)
	movq %rbx,-104(%r12)
	movq %rdi,-96(%r12)
	leaq -136(%r12),%rcx
	movq $ghczmprim_GHCziTypes_ZC_con_info,-88(%r12)
	movq %rcx,-80(%r12)
	movq %rax,-72(%r12)
	leaq -86(%r12),%rax
	movq $.Ls5v2_info,-64(%r12)
	movq %rdx,-48(%r12)
	movq %rsi,-40(%r12)
	movq %rdi,-32(%r12)
	movq %rbx,-24(%r12)
	leaq -64(%r12),%rbx
	movq $ghczmprim_GHCziTypes_ZC_con_info,-16(%r12)
	movq %rbx,-8(%r12)
	movq %rax,(%r12)
	leaq -14(%r12),%rax
	movl $base_DataziFoldable_zdfFoldableZMZN_closure,%r14d
	movq $stg_ap_pp_info,24(%rbp)
	movq $ghczmprim_GHCziClasses_zdfOrdInt_closure,32(%rbp)
	movq %rax,40(%rbp)
	addq $24,%rbp
	jmp base_DataziFoldable_minimum_info
.Lc5IQ:
	jmp *-16(%r13)
.Lc5IX:
	movq $232,904(%r13)
	jmp stg_gc_unpt_r1
.Lc5J0:
	addq $-232,%r12
	movq %rdi,%rbx
	andq $-8,%rbx
	addq $48,%rbp
	jmp *(%rbx)
.Lc5J1:
	movq %rax,%rbx
	andq $-8,%rbx
	addq $48,%rbp
	jmp *(%rbx)
	.size .Ls5vn_info, .-.Ls5vn_info
.section .text
.align 8
.align 8
	.quad	4294967301
	.quad	7
	.long	8
	.long	.Lu5MN_srt-(.Ls5uL_info)+0
.Ls5uL_info:
.Lc5J7:
	leaq -72(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc5J8
.Lc5J9:
	movq 7(%rbx),%rax
	movq 15(%rbx),%rcx
	movq 23(%rbx),%rdx
	movq 31(%rbx),%rsi
	movq 39(%rbx),%rdi
	movq 47(%rbx),%r8
	movq 55(%rbx),%r9
	movq $.Lc5Gp_info,-72(%rbp)
	movq %rbx,%r10
	movq %r14,%rbx
	movq %rdx,-64(%rbp)
	movq %rsi,-56(%rbp)
	movq %rax,-48(%rbp)
	movq %rcx,-40(%rbp)
	movq %r8,-32(%rbp)
	movq %rdi,-24(%rbp)
	movq %r9,-16(%rbp)
	movq %r10,-8(%rbp)
	addq $-72,%rbp
	testb $7,%bl
	jne .Lc5Gp
.Lc5Gq:
	jmp *(%rbx)
.align 8
	.quad	8
	.long	30
	.long	.Lu5MN_srt-(.Lc5Gp_info)+0
.Lc5Gp_info:
.Lc5Gp:
	movq 8(%rbp),%rax
	movq 16(%rbp),%rcx
	movq 24(%rbp),%rdx
	movq 32(%rbp),%rsi
	movq 40(%rbp),%rdi
	movq 48(%rbp),%r8
	movq 56(%rbp),%r9
	movq 64(%rbp),%r10
	movq %rbx,%r11
	andl $7,%r11d
	cmpq $1,%r11
	jne .Lc5J5
.Lc5J4:
	movq %r9,%r14
	movq %rdi,%rbx
	addq $72,%rbp
	jmp .Ls5uG_info
.Lc5J5:
	addq $168,%r12
	cmpq 856(%r13),%r12
	ja .Lc5Jh
.Lc5Jg:
	movq 6(%rbx),%rdi
	movq 14(%rbx),%rbx
	movq $.Ls5vp_info,-160(%r12)
	movq %r10,-144(%r12)
	movq %rbx,-136(%r12)
	leaq -160(%r12),%rbx
	movq $.Ls5vn_info,-128(%r12)
	movq %rdx,-112(%r12)
	movq %rsi,-104(%r12)
	movq %rax,-96(%r12)
	movq %rcx,-88(%r12)
	movq %r8,-80(%r12)
	movq %rdi,-72(%r12)
	leaq -128(%r12),%rax
	movq $ghczmprim_GHCziTuple_Z2T_con_info,-64(%r12)
	movq %r8,-56(%r12)
	movq %rdi,-48(%r12)
	leaq -63(%r12),%rcx
	movq $ghczmprim_GHCziTuple_Z2T_con_info,-40(%r12)
	movq %rcx,-32(%r12)
	movq %rax,-24(%r12)
	leaq -39(%r12),%rax
	movq $ghczmprim_GHCziTypes_ZC_con_info,-16(%r12)
	movq %rax,-8(%r12)
	movq %rbx,(%r12)
	leaq -14(%r12),%rax
	movq %rax,%rbx
	addq $72,%rbp
	jmp *(%rbp)
.Lc5J8:
	jmp *-8(%r13)
.Lc5Jh:
	movq $168,904(%r13)
	jmp stg_gc_unpt_r1
	.size .Ls5uL_info, .-.Ls5uL_info
.section .text
.align 8
.align 8
	.quad	1
	.long	16
	.long	base_GHCziEnum_zdfEnumInt_closure-(.Ls5vr_info)+0
.Ls5vr_info:
.Lc5Jm:
	leaq -40(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc5Jn
.Lc5Jo:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movl $base_GHCziEnum_zdfEnumInt_closure,%r14d
	movq $stg_ap_pp_info,-40(%rbp)
	movq $stg_INTLIKE_closure+257,-32(%rbp)
	movq %rax,-24(%rbp)
	addq $-40,%rbp
	jmp base_GHCziEnum_enumFromTo_info
.Lc5Jn:
	jmp *-16(%r13)
	.size .Ls5vr_info, .-.Ls5vr_info
.section .text
.align 8
.align 8
	.quad	4294967301
	.quad	5
	.long	8
	.long	.Lu5MN_srt-(.Ls5uG_info)+0
.Ls5uG_info:
.Lc5Jt:
	leaq -56(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc5Ju
.Lc5Jv:
	movq 7(%rbx),%rax
	movq 15(%rbx),%rcx
	movq 23(%rbx),%rdx
	movq 31(%rbx),%rsi
	movq 39(%rbx),%rdi
	movq $.Lc5Ge_info,-56(%rbp)
	movq %rbx,%r8
	movq %r14,%rbx
	movq %rdi,-48(%rbp)
	movq %rdx,-40(%rbp)
	movq %rsi,-32(%rbp)
	movq %rax,-24(%rbp)
	movq %rcx,-16(%rbp)
	movq %r8,-8(%rbp)
	addq $-56,%rbp
	testb $7,%bl
	jne .Lc5Ge
.Lc5Gf:
	jmp *(%rbx)
.align 8
	.quad	6
	.long	30
	.long	.Lu5MN_srt-(.Lc5Ge_info)+0
.Lc5Ge_info:
.Lc5Ge:
	movq 8(%rbp),%rax
	movq 16(%rbp),%rcx
	movq 24(%rbp),%rdx
	movq 32(%rbp),%rsi
	movq 40(%rbp),%rdi
	movq 48(%rbp),%r8
	movq %rbx,%r9
	andl $7,%r9d
	cmpq $1,%r9
	jne .Lc5Jr
.Lc5Jq:
	movl $ghczmprim_GHCziTypes_ZMZN_closure+1,%ebx
	addq $56,%rbp
	jmp *(%rbp)
.Lc5Jr:
	addq $88,%r12
	cmpq 856(%r13),%r12
	ja .Lc5JA
.Lc5Jz:
	movq 6(%rbx),%r9
	movq 14(%rbx),%rbx
	leaq -79(%r12),%r10
	movq $.Ls5uL_info,-80(%r12)
	movq %rsi,-72(%r12)
	movq %rdi,-64(%r12)
	movq %rcx,-56(%r12)
	movq %rdx,-48(%r12)
	movq %r9,-40(%r12)
	movq %r8,-32(%r12)
	movq %rbx,-24(%r12)
	movq $.Ls5vr_info,-16(%r12)
	movq %rax,(%r12)
	leaq -16(%r12),%rax
	movq %rax,%r14
	movq %r10,%rbx
	addq $56,%rbp
	jmp .Ls5uL_info
.Lc5Ju:
	jmp *-8(%r13)
.Lc5JA:
	movq $88,904(%r13)
	jmp stg_gc_unpt_r1
	.size .Ls5uG_info, .-.Ls5uG_info
.section .text
.align 8
.align 8
	.quad	1
	.long	16
	.long	base_GHCziEnum_zdfEnumInt_closure-(.Ls5vt_info)+0
.Ls5vt_info:
.Lc5JF:
	leaq -40(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc5JG
.Lc5JH:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movl $base_GHCziEnum_zdfEnumInt_closure,%r14d
	movq $stg_ap_pp_info,-40(%rbp)
	movq $stg_INTLIKE_closure+257,-32(%rbp)
	movq %rax,-24(%rbp)
	addq $-40,%rbp
	jmp base_GHCziEnum_enumFromTo_info
.Lc5JG:
	jmp *-16(%r13)
	.size .Ls5vt_info, .-.Ls5vt_info
.section .text
.align 8
.align 8
	.quad	6
	.long	15
	.long	.Lu5MN_srt-(.Ls5vu_info)+0
.Ls5vu_info:
.Lc5JI:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc5JJ
.Lc5JK:
	addq $72,%r12
	cmpq 856(%r13),%r12
	ja .Lc5JM
.Lc5JL:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq 24(%rbx),%rcx
	movq 32(%rbx),%rdx
	movq 40(%rbx),%rsi
	movq 48(%rbx),%rdi
	movq 56(%rbx),%rbx
	leaq -63(%r12),%r8
	movq $.Ls5uG_info,-64(%r12)
	movq %rax,-56(%r12)
	movq %rcx,-48(%r12)
	movq %rdx,-40(%r12)
	movq %rsi,-32(%r12)
	movq %rdi,-24(%r12)
	movq $.Ls5vt_info,-16(%r12)
	movq %rbx,(%r12)
	leaq -16(%r12),%rax
	movq %rax,%r14
	movq %r8,%rbx
	addq $-16,%rbp
	jmp .Ls5uG_info
.Lc5JM:
	movq $72,904(%r13)
.Lc5JJ:
	jmp *-16(%r13)
	.size .Ls5vu_info, .-.Ls5vu_info
.section .text
.align 8
.align 8
	.quad	5
	.long	15
	.long	.Lu5MO_srt-(.Ls5uA_info)+0
.Ls5uA_info:
.Lc5JQ:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc5JR
.Lc5JS:
	addq $136,%r12
	cmpq 856(%r13),%r12
	ja .Lc5JU
.Lc5JT:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq 24(%rbx),%rcx
	movq 32(%rbx),%rdx
	movq 40(%rbx),%rsi
	movq 48(%rbx),%rdi
	movq $.Ls5vu_info,-128(%r12)
	movq %rax,-112(%r12)
	movq %rbx,-104(%r12)
	movq %rcx,-96(%r12)
	movq %rdx,-88(%r12)
	movq %rsi,-80(%r12)
	movq %rdi,-72(%r12)
	leaq -128(%r12),%rbx
	movq $ghczmprim_GHCziTuple_Z2T_con_info,-64(%r12)
	movq %rdi,-56(%r12)
	movq %rsi,-48(%r12)
	leaq -63(%r12),%rcx
	movq $ghczmprim_GHCziTuple_Z2T_con_info,-40(%r12)
	movq $stg_INTLIKE_closure+257,-32(%r12)
	movq $stg_INTLIKE_closure+257,-24(%r12)
	leaq -39(%r12),%rdx
	movq $ghczmprim_GHCziTuple_Z2T_con_info,-16(%r12)
	movq %rdx,-8(%r12)
	movq %rcx,(%r12)
	leaq -15(%r12),%rcx
	movq %rbx,%rdi
	movq %rcx,%rsi
	movq %rax,%r14
	movl $base_GHCziArr_array_closure,%ebx
	addq $-16,%rbp
	jmp stg_ap_ppp_fast
.Lc5JU:
	movq $136,904(%r13)
.Lc5JR:
	jmp *-16(%r13)
	.size .Ls5uA_info, .-.Ls5uA_info
.section .text
.align 8
.align 8
	.quad	1
	.long	16
	.long	.Lu5MS_srt-(.Ls5vw_info)+0
.Ls5vw_info:
.Lc5JW:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc5JX
.Lc5JY:
	addq $400,%r12
	cmpq 856(%r13),%r12
	ja .Lc5K0
.Lc5JZ:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq $.Ls5u3_info,-392(%r12)
	movq %rax,-376(%r12)
	leaq -392(%r12),%rbx
	movq $.Ls5u6_info,-368(%r12)
	movq %rax,-352(%r12)
	leaq -368(%r12),%rax
	movq $.Ls5u9_info,-344(%r12)
	movq %rbx,-328(%r12)
	leaq -344(%r12),%rcx
	movq $.Ls5ua_info,-320(%r12)
	movq %rax,-304(%r12)
	leaq -320(%r12),%rdx
	movq $ghczmprim_GHCziTuple_Z2T_con_info,-296(%r12)
	movq %rcx,-288(%r12)
	movq %rdx,-280(%r12)
	leaq -295(%r12),%rcx
	movq $stg_sel_0_upd_info,-272(%r12)
	movq %rcx,-256(%r12)
	leaq -272(%r12),%rdx
	movq $stg_sel_1_upd_info,-248(%r12)
	movq %rcx,-232(%r12)
	leaq -248(%r12),%rcx
	movq $.Ls5uk_info,-224(%r12)
	movq %rdx,-208(%r12)
	movq %rbx,-200(%r12)
	leaq -224(%r12),%rbx
	movq $.Ls5un_info,-192(%r12)
	movq %rcx,-176(%r12)
	movq %rax,-168(%r12)
	leaq -192(%r12),%rax
	movq $ghczmprim_GHCziTuple_Z2T_con_info,-160(%r12)
	movq %rbx,-152(%r12)
	movq %rax,-144(%r12)
	leaq -159(%r12),%rax
	movq $stg_sel_0_upd_info,-136(%r12)
	movq %rax,-120(%r12)
	leaq -136(%r12),%rbx
	movq $stg_sel_1_upd_info,-112(%r12)
	movq %rax,-96(%r12)
	leaq -112(%r12),%rax
	movq $.Ls5uz_info,-88(%r12)
	leaq -88(%r12),%rsi
	leaq -72(%r12),%rdi
	movq $.Ls5uA_info,-72(%r12)
	movq %rsi,-56(%r12)
	movq %rbx,-48(%r12)
	movq %rax,-40(%r12)
	movq %rcx,-32(%r12)
	movq %rdx,-24(%r12)
	movq $ghczmprim_GHCziTuple_Z2T_con_info,-16(%r12)
	movq %rdx,-8(%r12)
	movq %rcx,(%r12)
	leaq -15(%r12),%rax
	movq %rdi,%rbx
	movq %rax,%rdi
	movq %rbx,%rsi
	movl $.Lr5sd_closure,%r14d
	movl $base_GHCziArr_zn_closure,%ebx
	addq $-16,%rbp
	jmp stg_ap_ppp_fast
.Lc5K0:
	movq $400,904(%r13)
.Lc5JX:
	jmp *-16(%r13)
	.size .Ls5vw_info, .-.Ls5vw_info
.section .text
.align 8
.align 8
	.quad	1
	.long	16
	.long	.Lu5MT_srt-(.Ls5vx_info)+0
.Ls5vx_info:
.Lc5K1:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc5K2
.Lc5K3:
	addq $24,%r12
	cmpq 856(%r13),%r12
	ja .Lc5K5
.Lc5K4:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq $.Ls5vw_info,-16(%r12)
	movq %rax,(%r12)
	leaq -16(%r12),%rax
	movq %rax,%rsi
	movl $base_GHCziShow_zdfShowInt_closure,%r14d
	movl $base_SystemziIO_print_closure,%ebx
	addq $-16,%rbp
	jmp stg_ap_pp_fast
.Lc5K5:
	movq $24,904(%r13)
.Lc5K2:
	jmp *-16(%r13)
	.size .Ls5vx_info, .-.Ls5vx_info
.section .text
.align 8
.align 8
	.quad	1
	.long	16
	.long	base_GHCziNum_zdfNumInt_closure-(.Ls5ts_info)+0
.Ls5ts_info:
.Lc5Kx:
	leaq -40(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc5Ky
.Lc5Kz:
	addq $16,%r12
	cmpq 856(%r13),%r12
	ja .Lc5KB
.Lc5KA:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq $ghczmprim_GHCziTypes_Izh_con_info,-8(%r12)
	movq $500,(%r12)
	leaq -7(%r12),%rbx
	movl $base_GHCziNum_zdfNumInt_closure,%r14d
	movq $stg_ap_pp_info,-40(%rbp)
	movq %rax,-32(%rbp)
	movq %rbx,-24(%rbp)
	addq $-40,%rbp
	jmp base_GHCziNum_zt_info
.Lc5KB:
	movq $16,904(%r13)
.Lc5Ky:
	jmp *-16(%r13)
	.size .Ls5ts_info, .-.Ls5ts_info
.section .text
.align 8
.align 8
	.quad	1
	.long	16
	.long	.Lr5bN_closure-(.Ls5tt_info)+0
.Ls5tt_info:
.Lc5KC:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc5KD
.Lc5KE:
	addq $24,%r12
	cmpq 856(%r13),%r12
	ja .Lc5KG
.Lc5KF:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq $.Ls5ts_info,-16(%r12)
	movq %rax,(%r12)
	leaq -16(%r12),%rax
	movq %rax,%rsi
	movl $stg_INTLIKE_closure+273,%r14d
	addq $-16,%rbp
	jmp .Lr5bN_info
.Lc5KG:
	movq $24,904(%r13)
.Lc5KD:
	jmp *-16(%r13)
	.size .Ls5tt_info, .-.Ls5tt_info
.section .text
.align 8
.align 8
	.quad	2
	.long	18
	.long	.Lu5ME_srt-(.Ls5tn_info)+0
.Ls5tn_info:
.Lc5KH:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc5KI
.Lc5KJ:
	addq $24,%r12
	cmpq 856(%r13),%r12
	ja .Lc5KL
.Lc5KK:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq 24(%rbx),%rbx
	movq $.Ls5tt_info,-16(%r12)
	movq %rax,(%r12)
	leaq -16(%r12),%rax
	movq %rax,%r14
	addq $-16,%rbp
	jmp .Ls5tp_info
.Lc5KL:
	movq $24,904(%r13)
.Lc5KI:
	jmp *-16(%r13)
	.size .Ls5tn_info, .-.Ls5tn_info
.section .text
.align 8
.align 8
	.quad	2
	.long	18
	.long	ghczmprim_GHCziClasses_zdfOrdInt_closure-(.Ls5tD_info)+0
.Ls5tD_info:
.Lc5L0:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc5L1
.Lc5L2:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq 24(%rbx),%rbx
	movq %rbx,%r14
	movq %rax,%rbx
	addq $-16,%rbp
	jmp .Ls5tp_info
.Lc5L1:
	jmp *-16(%r13)
	.size .Ls5tD_info, .-.Ls5tD_info
.section .text
.align 8
.align 8
	.quad	2
	.long	18
	.long	ghczmprim_GHCziClasses_zdfOrdInt_closure-(.Ls5tE_info)+0
.Ls5tE_info:
.Lc5L7:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc5L8
.Lc5L9:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq 24(%rbx),%rbx
	movq %rbx,%r14
	movq %rax,%rbx
	addq $-16,%rbp
	jmp .Ls5tp_info
.Lc5L8:
	jmp *-16(%r13)
	.size .Ls5tE_info, .-.Ls5tE_info
.section .text
.align 8
.align 8
	.quad	2
	.long	18
	.long	ghczmprim_GHCziClasses_zdfOrdInt_closure-(.Ls5tW_info)+0
.Ls5tW_info:
.Lc5Lg:
	leaq -40(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc5Lh
.Lc5Li:
	addq $48,%r12
	cmpq 856(%r13),%r12
	ja .Lc5Lk
.Lc5Lj:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq 24(%rbx),%rbx
	movq $stg_sel_1_upd_info,-40(%r12)
	movq %rbx,-24(%r12)
	leaq -40(%r12),%rbx
	movq $stg_sel_1_upd_info,-16(%r12)
	movq %rax,(%r12)
	leaq -16(%r12),%rax
	movl $ghczmprim_GHCziClasses_zdfOrdInt_closure,%r14d
	movq $stg_ap_pp_info,-40(%rbp)
	movq %rax,-32(%rbp)
	movq %rbx,-24(%rbp)
	addq $-40,%rbp
	jmp ghczmprim_GHCziClasses_min_info
.Lc5Lk:
	movq $48,904(%r13)
.Lc5Lh:
	jmp *-16(%r13)
	.size .Ls5tW_info, .-.Ls5tW_info
.section .text
.align 8
.align 8
	.quad	4294967301
	.quad	1
	.long	9
	.long	ghczmprim_GHCziClasses_zdfOrdInt_closure-(.Ls5tp_info)+0
.Ls5tp_info:
.Lc5Lp:
	leaq -24(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc5Lq
.Lc5Lr:
	movq 7(%rbx),%rax
	movq $.Lc5KQ_info,-24(%rbp)
	movq %rbx,%rcx
	movq %r14,%rbx
	movq %rax,-16(%rbp)
	movq %rcx,-8(%rbp)
	addq $-24,%rbp
	testb $7,%bl
	jne .Lc5KQ
.Lc5KR:
	jmp *(%rbx)
.align 8
	.quad	2
	.long	30
	.long	ghczmprim_GHCziClasses_zdfOrdInt_closure-(.Lc5KQ_info)+0
.Lc5KQ_info:
.Lc5KQ:
	movq 8(%rbp),%rax
	movq 16(%rbp),%rcx
	movq %rbx,%rdx
	andl $7,%edx
	cmpq $1,%rdx
	jne .Lc5Ln
.Lc5Lm:
	addq $40,%r12
	cmpq 856(%r13),%r12
	ja .Lc5Lx
.Lc5Lw:
	movq 7(%rbx),%rbx
	movq $Main_Leaf_con_info,-32(%r12)
	movq %rax,-24(%r12)
	leaq -31(%r12),%rax
	movq $ghczmprim_GHCziTuple_Z2T_con_info,-16(%r12)
	movq %rax,-8(%r12)
	movq %rbx,(%r12)
	leaq -15(%r12),%rax
	movq %rax,%rbx
	addq $24,%rbp
	jmp *(%rbp)
.Lc5Ln:
	addq $192,%r12
	cmpq 856(%r13),%r12
	ja .Lc5LE
.Lc5LD:
	movq 6(%rbx),%rax
	movq 14(%rbx),%rbx
	movq $.Ls5tD_info,-184(%r12)
	movq %rcx,-168(%r12)
	movq %rbx,-160(%r12)
	leaq -184(%r12),%rbx
	movq $.Ls5tE_info,-152(%r12)
	movq %rcx,-136(%r12)
	movq %rax,-128(%r12)
	leaq -152(%r12),%rax
	movq $.Ls5tW_info,-120(%r12)
	movq %rax,-104(%r12)
	movq %rbx,-96(%r12)
	leaq -120(%r12),%rcx
	movq $stg_sel_0_upd_info,-88(%r12)
	movq %rbx,-72(%r12)
	leaq -88(%r12),%rbx
	movq $stg_sel_0_upd_info,-64(%r12)
	movq %rax,-48(%r12)
	leaq -64(%r12),%rax
	movq $Main_Fork_con_info,-40(%r12)
	movq %rax,-32(%r12)
	movq %rbx,-24(%r12)
	leaq -38(%r12),%rax
	movq $ghczmprim_GHCziTuple_Z2T_con_info,-16(%r12)
	movq %rax,-8(%r12)
	movq %rcx,(%r12)
	leaq -15(%r12),%rax
	movq %rax,%rbx
	addq $24,%rbp
	jmp *(%rbp)
.Lc5Lq:
	jmp *-8(%r13)
.Lc5Lx:
	movq $40,904(%r13)
	jmp stg_gc_unpt_r1
.Lc5LE:
	movq $192,904(%r13)
	jmp stg_gc_unpt_r1
	.size .Ls5tp_info, .-.Ls5tp_info
.section .text
.align 8
.align 8
	.quad	1
	.long	16
	.long	.Lu5ME_srt-(.Ls5u0_info)+0
.Ls5u0_info:
.Lc5LI:
	leaq -24(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc5LJ
.Lc5LK:
	addq $72,%r12
	cmpq 856(%r13),%r12
	ja .Lc5LM
.Lc5LL:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	leaq -64(%r12),%rbx
	leaq -32(%r12),%rcx
	leaq -7(%r12),%rdx
	movq $.Ls5tn_info,-64(%r12)
	movq %rax,-48(%r12)
	movq %rdx,-40(%r12)
	movq $stg_sel_1_upd_info,-32(%r12)
	movq %rbx,-16(%r12)
	movq $.Ls5tp_info,-8(%r12)
	movq %rcx,(%r12)
	movq $.Lc5LF_info,-24(%rbp)
	addq $-24,%rbp
	testb $7,%bl
	jne .Lc5LF
.Lc5LG:
	jmp *(%rbx)
.align 8
	.quad	0
	.long	30
	.long	0
.Lc5LF_info:
.Lc5LF:
	movq 7(%rbx),%rax
	movq %rax,%rbx
	andq $-8,%rbx
	addq $8,%rbp
	jmp *(%rbx)
.Lc5LM:
	movq $72,904(%r13)
.Lc5LJ:
	jmp *-16(%r13)
	.size .Ls5u0_info, .-.Ls5u0_info
.section .text
.align 8
.align 8
	.quad	1
	.long	16
	.long	.Lu5MF_srt-(.Ls5u1_info)+0
.Ls5u1_info:
.Lc5LQ:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc5LR
.Lc5LS:
	addq $24,%r12
	cmpq 856(%r13),%r12
	ja .Lc5LU
.Lc5LT:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq $.Ls5u0_info,-16(%r12)
	movq %rax,(%r12)
	leaq -16(%r12),%rax
	movq %rax,%r14
	addq $-16,%rbp
	jmp .Lr5bO_info
.Lc5LU:
	movq $24,904(%r13)
.Lc5LR:
	jmp *-16(%r13)
	.size .Ls5u1_info, .-.Ls5u1_info
.section .text
.align 8
.align 8
	.quad	1
	.long	16
	.long	.Lu5MG_srt-(.Ls5u2_info)+0
.Ls5u2_info:
.Lc5LV:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc5LW
.Lc5LX:
	addq $24,%r12
	cmpq 856(%r13),%r12
	ja .Lc5LZ
.Lc5LY:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq $.Ls5u1_info,-16(%r12)
	movq %rax,(%r12)
	leaq -16(%r12),%rax
	movq %rax,%rsi
	movl $base_GHCziShow_zdfShowInt_closure,%r14d
	movl $base_SystemziIO_print_closure,%ebx
	addq $-16,%rbp
	jmp stg_ap_pp_fast
.Lc5LZ:
	movq $24,904(%r13)
.Lc5LW:
	jmp *-16(%r13)
	.size .Ls5u2_info, .-.Ls5u2_info
.section .text
.align 8
.align 8
	.quad	1
	.long	16
	.long	.Lu5MU_srt-(.Ls5vy_info)+0
.Ls5vy_info:
.Lc5M0:
	leaq -40(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc5M1
.Lc5M2:
	addq $48,%r12
	cmpq 856(%r13),%r12
	ja .Lc5M4
.Lc5M3:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq $.Ls5vx_info,-40(%r12)
	movq %rax,-24(%r12)
	leaq -40(%r12),%rbx
	movq $.Ls5u2_info,-16(%r12)
	movq %rax,(%r12)
	leaq -16(%r12),%rax
	movl $base_GHCziBase_zdfMonadIO_closure,%r14d
	movq $stg_ap_pp_info,-40(%rbp)
	movq %rax,-32(%rbp)
	movq %rbx,-24(%rbp)
	addq $-40,%rbp
	jmp base_GHCziBase_zgzg_info
.Lc5M4:
	movq $48,904(%r13)
.Lc5M1:
	jmp *-16(%r13)
	.size .Ls5vy_info, .-.Ls5vy_info
.section .text
.align 8
.align 8
	.quad	1
	.long	16
	.long	base_GHCziNum_zdfNumInt_closure-(.Ls5tk_info)+0
.Ls5tk_info:
.Lc5Mi:
	leaq -40(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc5Mj
.Lc5Mk:
	addq $16,%r12
	cmpq 856(%r13),%r12
	ja .Lc5Mm
.Lc5Ml:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq $ghczmprim_GHCziTypes_Izh_con_info,-8(%r12)
	movq $500,(%r12)
	leaq -7(%r12),%rbx
	movl $base_GHCziNum_zdfNumInt_closure,%r14d
	movq $stg_ap_pp_info,-40(%rbp)
	movq %rax,-32(%rbp)
	movq %rbx,-24(%rbp)
	addq $-40,%rbp
	jmp base_GHCziNum_zt_info
.Lc5Mm:
	movq $16,904(%r13)
.Lc5Mj:
	jmp *-16(%r13)
	.size .Ls5tk_info, .-.Ls5tk_info
.section .text
.align 8
.align 8
	.quad	1
	.long	16
	.long	.Lu5MC_srt-(.Ls5tl_info)+0
.Ls5tl_info:
.Lc5Mn:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc5Mo
.Lc5Mp:
	addq $24,%r12
	cmpq 856(%r13),%r12
	ja .Lc5Mr
.Lc5Mq:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq $.Ls5tk_info,-16(%r12)
	movq %rax,(%r12)
	leaq -16(%r12),%rax
	movq %rax,%rsi
	movl $.Lr5bL_closure+2,%r14d
	movl $base_GHCziList_znzn_closure,%ebx
	addq $-16,%rbp
	jmp stg_ap_pp_fast
.Lc5Mr:
	movq $24,904(%r13)
.Lc5Mo:
	jmp *-16(%r13)
	.size .Ls5tl_info, .-.Ls5tl_info
.section .text
.align 8
.align 8
	.quad	1
	.long	16
	.long	.Lu5MD_srt-(.Ls5tm_info)+0
.Ls5tm_info:
.Lc5Ms:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc5Mt
.Lc5Mu:
	addq $24,%r12
	cmpq 856(%r13),%r12
	ja .Lc5Mw
.Lc5Mv:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq $.Ls5tl_info,-16(%r12)
	movq %rax,(%r12)
	leaq -16(%r12),%rax
	movq %rax,%rsi
	movl $base_GHCziShow_zdfShowInteger_closure,%r14d
	movl $base_SystemziIO_print_closure,%ebx
	addq $-16,%rbp
	jmp stg_ap_pp_fast
.Lc5Mw:
	movq $24,904(%r13)
.Lc5Mt:
	jmp *-16(%r13)
	.size .Ls5tm_info, .-.Ls5tm_info
.section .text
.align 8
.align 8
	.quad	4294967301
	.quad	2
	.long	14
	.long	0
.Ls5vz_info:
.Lc5Mx:
	leaq -24(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc5My
.Lc5Mz:
	addq $48,%r12
	cmpq 856(%r13),%r12
	ja .Lc5MB
.Lc5MA:
	movq $.Ls5vy_info,-40(%r12)
	movq %r14,-24(%r12)
	leaq -40(%r12),%rax
	movq $.Ls5tm_info,-16(%r12)
	movq %r14,(%r12)
	leaq -16(%r12),%rbx
	movl $base_GHCziBase_zdfMonadIO_closure,%r14d
	movq $stg_ap_pp_info,-24(%rbp)
	movq %rbx,-16(%rbp)
	movq %rax,-8(%rbp)
	addq $-24,%rbp
	jmp base_GHCziBase_zgzg_info
.Lc5MB:
	movq $48,904(%r13)
.Lc5My:
	movl $.Ls5vz_closure,%ebx
	jmp *-8(%r13)
	.size .Ls5vz_info, .-.Ls5vz_info
.section .data
.align 8
.align 1
.Ls5vz_closure:
	.quad	.Ls5vz_info
	.quad	.Lu5MD_srt
	.quad	.Lu5MU_srt
	.quad	0
.section .data
.align 8
.align 1
.Lu5PW_srt:
	.quad	stg_SRT_2_info
	.quad	.Ls5th_closure
	.quad	.Ls5vz_closure
	.quad	0
.section .text
.align 8
.align 8
	.quad	0
	.long	21
	.long	.Lu5PW_srt-(Main_main_info)+0
.globl Main_main_info
.type Main_main_info, @function
Main_main_info:
.Lc5PT:
	leaq -40(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc5PU
.Lc5PV:
	subq $8,%rsp
	movq %r13,%rax
	movq %rbx,%rsi
	movq %rax,%rdi
	xorl %eax,%eax
	call newCAF
	addq $8,%rsp
	testq %rax,%rax
	je .Lc5PS
.Lc5PR:
	movq $stg_bh_upd_frame_info,-16(%rbp)
	movq %rax,-8(%rbp)
	movl $base_GHCziBase_zdfMonadIO_closure,%r14d
	movq $stg_ap_pp_info,-40(%rbp)
	movq $.Ls5th_closure,-32(%rbp)
	movq $.Ls5vz_closure+1,-24(%rbp)
	addq $-40,%rbp
	jmp base_GHCziBase_zgzgze_info
.Lc5PS:
	jmp *(%rbx)
.Lc5PU:
	jmp *-16(%r13)
	.size Main_main_info, .-Main_main_info
.section .data
.align 8
.align 1
.globl Main_main_closure
.type Main_main_closure, @object
Main_main_closure:
	.quad	Main_main_info
	.quad	0
	.quad	0
	.quad	0
.section .data
.align 8
.align 1
.Lu5Qc_srt:
	.quad	stg_SRT_2_info
	.quad	base_GHCziTopHandler_runMainIO_closure
	.quad	Main_main_closure
	.quad	0
.section .text
.align 8
.align 8
	.quad	0
	.long	21
	.long	.Lu5Qc_srt-(ZCMain_main_info)+0
.globl ZCMain_main_info
.type ZCMain_main_info, @function
ZCMain_main_info:
.Lc5Q9:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc5Qa
.Lc5Qb:
	subq $8,%rsp
	movq %r13,%rax
	movq %rbx,%rsi
	movq %rax,%rdi
	xorl %eax,%eax
	call newCAF
	addq $8,%rsp
	testq %rax,%rax
	je .Lc5Q8
.Lc5Q7:
	movq $stg_bh_upd_frame_info,-16(%rbp)
	movq %rax,-8(%rbp)
	movl $Main_main_closure,%r14d
	movl $base_GHCziTopHandler_runMainIO_closure,%ebx
	addq $-16,%rbp
	jmp stg_ap_p_fast
.Lc5Q8:
	jmp *(%rbx)
.Lc5Qa:
	jmp *-16(%r13)
	.size ZCMain_main_info, .-ZCMain_main_info
.section .data
.align 8
.align 1
.globl ZCMain_main_closure
.type ZCMain_main_closure, @object
ZCMain_main_closure:
	.quad	ZCMain_main_info
	.quad	0
	.quad	0
	.quad	0
.section .rodata.str,"aMS",@progbits,1
.align 1
.align 1
.Lr5s8_bytes:
	.string "'Fork"
.section .data
.align 8
.align 1
.Lr5s9_closure:
	.quad	ghczmprim_GHCziTypes_TrNameS_con_info
	.quad	.Lr5s8_bytes
.section .rodata.str,"aMS",@progbits,1
.align 1
.align 1
.Lr5s4_bytes:
	.string "'Leaf"
.section .data
.align 8
.align 1
.Lr5s5_closure:
	.quad	ghczmprim_GHCziTypes_TrNameS_con_info
	.quad	.Lr5s4_bytes
.section .rodata.str,"aMS",@progbits,1
.align 1
.align 1
.Lr5s0_bytes:
	.string "Tree"
.section .data
.align 8
.align 1
.Lr5s1_closure:
	.quad	ghczmprim_GHCziTypes_TrNameS_con_info
	.quad	.Lr5s0_bytes
.section .data
.align 8
.align 1
.Lr5rZ_closure:
	.quad	ghczmprim_GHCziTypes_KindRepTyConApp_con_info
	.quad	ghczmprim_GHCziTypes_zdtcInt_closure
	.quad	ghczmprim_GHCziTypes_ZMZN_closure+1
	.quad	0
.section .rodata.str,"aMS",@progbits,1
.align 1
.align 1
.Lr5rX_bytes:
	.string "Main"
.section .data
.align 8
.align 1
.Lr5rY_closure:
	.quad	ghczmprim_GHCziTypes_TrNameS_con_info
	.quad	.Lr5rX_bytes
.section .rodata.str,"aMS",@progbits,1
.align 1
.align 1
.Lr5jF_bytes:
	.string "main"
.section .data
.align 8
.align 1
.Lr5rW_closure:
	.quad	ghczmprim_GHCziTypes_TrNameS_con_info
	.quad	.Lr5jF_bytes
.section .data
.align 8
.align 1
.globl Main_zdtrModule_closure
.type Main_zdtrModule_closure, @object
Main_zdtrModule_closure:
	.quad	ghczmprim_GHCziTypes_Module_con_info
	.quad	.Lr5rW_closure+1
	.quad	.Lr5rY_closure+1
	.quad	3
.section .data
.align 8
.align 1
.globl Main_zdtcTree_closure
.type Main_zdtcTree_closure, @object
Main_zdtcTree_closure:
	.quad	ghczmprim_GHCziTypes_TyCon_con_info
	.quad	Main_zdtrModule_closure+1
	.quad	.Lr5s1_closure+1
	.quad	ghczmprim_GHCziTypes_krepzdzt_closure
	.quad	9208051040442588375
	.quad	2694919957537544827
	.quad	0
	.quad	0
.section .data
.align 8
.align 1
.Lr5s2_closure:
	.quad	ghczmprim_GHCziTypes_KindRepTyConApp_con_info
	.quad	Main_zdtcTree_closure+1
	.quad	ghczmprim_GHCziTypes_ZMZN_closure+1
	.quad	0
.section .data
.align 8
.align 1
.Lr5s3_closure:
	.quad	ghczmprim_GHCziTypes_KindRepFun_con_info
	.quad	.Lr5rZ_closure+1
	.quad	.Lr5s2_closure+1
	.quad	0
.section .data
.align 8
.align 1
.Lr5s6_closure:
	.quad	ghczmprim_GHCziTypes_KindRepFun_con_info
	.quad	.Lr5s2_closure+1
	.quad	.Lr5s2_closure+1
	.quad	0
.section .data
.align 8
.align 1
.Lr5s7_closure:
	.quad	ghczmprim_GHCziTypes_KindRepFun_con_info
	.quad	.Lr5s2_closure+1
	.quad	.Lr5s6_closure+4
	.quad	0
.section .data
.align 8
.align 1
.globl Main_zdtczqLeaf_closure
.type Main_zdtczqLeaf_closure, @object
Main_zdtczqLeaf_closure:
	.quad	ghczmprim_GHCziTypes_TyCon_con_info
	.quad	Main_zdtrModule_closure+1
	.quad	.Lr5s5_closure+1
	.quad	.Lr5s3_closure+4
	.quad	2429462324830996089
	.quad	3103893512769260469
	.quad	0
	.quad	0
.section .data
.align 8
.align 1
.globl Main_zdtczqFork_closure
.type Main_zdtczqFork_closure, @object
Main_zdtczqFork_closure:
	.quad	ghczmprim_GHCziTypes_TyCon_con_info
	.quad	Main_zdtrModule_closure+1
	.quad	.Lr5s9_closure+1
	.quad	.Lr5s7_closure+4
	.quad	2326587396000895425
	.quad	-7930235998060378445
	.quad	0
	.quad	0
.section .rodata.str,"aMS",@progbits,1
.align 1
.align 1
i5QD_str:
	.string "main:Main.Leaf"
.section .text
.align 8
.align 8
	.long	i5QD_str-(Main_Leaf_con_info)+0
	.long	0
	.quad	1
	.long	2
	.long	0
.globl Main_Leaf_con_info
.type Main_Leaf_con_info, @object
Main_Leaf_con_info:
.Lc5QC:
	incq %rbx
	jmp *(%rbp)
	.size Main_Leaf_con_info, .-Main_Leaf_con_info
.section .rodata.str,"aMS",@progbits,1
.align 1
.align 1
i5QI_str:
	.string "main:Main.Fork"
.section .text
.align 8
.align 8
	.long	i5QI_str-(Main_Fork_con_info)+0
	.long	0
	.quad	2
	.long	4
	.long	1
.globl Main_Fork_con_info
.type Main_Fork_con_info, @object
Main_Fork_con_info:
.Lc5QH:
	addq $2,%rbx
	jmp *(%rbp)
	.size Main_Fork_con_info, .-Main_Fork_con_info
.section .note.GNU-stack,"",@progbits
.ident "GHC 9.0.2"


