.section .text
.align 8
.align 8
	.quad	12884901911
	.quad	0
	.long	14
	.long	0
Main_Vector_info:
.Lc4D3:
.Lc4D5:
	addq $32,%r12
	cmpq 856(%r13),%r12
	ja .Lc4D7
.Lc4D6:
	movq $Main_Vector_con_info,-24(%r12)
	movq %r14,-16(%r12)
	movq %rsi,-8(%r12)
	movq %rdi,(%r12)
	leaq -23(%r12),%rax
	movq %rax,%rbx
	jmp *(%rbp)
.Lc4D7:
	movq $32,904(%r13)
.Lc4D4:
	movl $Main_Vector_closure,%ebx
	jmp *-8(%r13)
	.size Main_Vector_info, .-Main_Vector_info
.section .data
.align 8
.align 1
.globl Main_Vector_closure
.type Main_Vector_closure, @object
Main_Vector_closure:
	.quad	Main_Vector_info
.section .text
.align 8
.align 8
	.quad	12884901911
	.quad	0
	.long	14
	.long	0
Main_Body_info:
.Lc4Dg:
.Lc4Di:
	addq $32,%r12
	cmpq 856(%r13),%r12
	ja .Lc4Dk
.Lc4Dj:
	movq $Main_Body_con_info,-24(%r12)
	movq %r14,-16(%r12)
	movq %rsi,-8(%r12)
	movq %rdi,(%r12)
	leaq -23(%r12),%rax
	movq %rax,%rbx
	jmp *(%rbp)
.Lc4Dk:
	movq $32,904(%r13)
.Lc4Dh:
	movl $Main_Body_closure,%ebx
	jmp *-8(%r13)
	.size Main_Body_info, .-Main_Body_info
.section .data
.align 8
.align 1
.globl Main_Body_closure
.type Main_Body_closure, @object
Main_Body_closure:
	.quad	Main_Body_info
.section .data
.align 8
.align 1
.Lu4Em_srt:
	.quad	stg_SRT_2_info
	.quad	base_TextziRead_read_closure
	.quad	base_GHCziRead_zdfReadInt_closure
	.quad	0
.section .data
.align 8
.align 1
.Lu4En_srt:
	.quad	stg_SRT_2_info
	.quad	base_GHCziBase_zdfMonadIO_closure
	.quad	.Lu4Em_srt
	.quad	0
.section .data
.align 8
.align 1
.Lu4Eo_srt:
	.quad	stg_SRT_2_info
	.quad	base_SystemziEnvironment_getArgs_closure
	.quad	.Lu4En_srt
	.quad	0
.section .text
.align 8
.align 8
	.quad	1
	.long	16
	.long	.Lu4Em_srt-(.Ls4yW_info)+0
.Ls4yW_info:
.Lc4DK:
	leaq -32(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc4DL
.Lc4DM:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq $.Lc4DD_info,-24(%rbp)
	movq %rax,%rbx
	addq $-24,%rbp
	testb $7,%bl
	jne .Lc4DD
.Lc4DE:
	jmp *(%rbx)
.align 8
	.quad	0
	.long	30
	.long	.Lu4Em_srt-(.Lc4DD_info)+0
.Lc4DD_info:
.Lc4DD:
	movq %rbx,%rax
	andl $7,%eax
	cmpq $1,%rax
	jne .Lc4DI
.Lc4DH:
	addq $16,%r12
	cmpq 856(%r13),%r12
	ja .Lc4DS
.Lc4DR:
	movq $ghczmprim_GHCziTypes_Izh_con_info,-8(%r12)
	movq $1000,(%r12)
	leaq -7(%r12),%rax
	movq %rax,%rbx
	addq $8,%rbp
	jmp *(%rbp)
.Lc4DI:
	movq 6(%rbx),%rax
	movq 14(%rbx),%rbx
	movq $.Lc4DV_info,-8(%rbp)
	movq %rax,(%rbp)
	addq $-8,%rbp
	testb $7,%bl
	jne .Lc4DV
.Lc4DX:
	jmp *(%rbx)
.Lc4DL:
	jmp *-16(%r13)
.Lc4DS:
	movq $16,904(%r13)
	jmp stg_gc_unpt_r1
.align 8
	.quad	1
	.long	30
	.long	.Lu4Em_srt-(.Lc4DV_info)+0
.Lc4DV_info:
.Lc4DV:
	movq 8(%rbp),%rax
	movq %rbx,%rcx
	andl $7,%ecx
	cmpq $1,%rcx
	jne .Lc4E7
.Lc4E3:
	movq %rax,%rsi
	movl $base_GHCziRead_zdfReadInt_closure,%r14d
	movl $base_TextziRead_read_closure,%ebx
	addq $16,%rbp
	jmp stg_ap_pp_fast
.Lc4E7:
	addq $16,%r12
	cmpq 856(%r13),%r12
	ja .Lc4Ea
.Lc4E9:
	movq $ghczmprim_GHCziTypes_Izh_con_info,-8(%r12)
	movq $1000,(%r12)
	leaq -7(%r12),%rax
	movq %rax,%rbx
	addq $16,%rbp
	jmp *(%rbp)
.Lc4Ea:
	movq $16,904(%r13)
	jmp stg_gc_unpt_r1
	.size .Ls4yW_info, .-.Ls4yW_info
.section .text
.align 8
.align 8
	.quad	4294967301
	.quad	4294967296
	.long	10
	.long	.Lu4En_srt-(.Ls4yX_info)+0
.Ls4yX_info:
.Lc4Ec:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc4Ed
.Lc4Ee:
	addq $24,%r12
	cmpq 856(%r13),%r12
	ja .Lc4Eg
.Lc4Ef:
	movq $.Ls4yW_info,-16(%r12)
	movq %r14,(%r12)
	leaq -16(%r12),%rax
	movl $base_GHCziBase_zdfMonadIO_closure,%r14d
	movq $stg_ap_p_info,-16(%rbp)
	movq %rax,-8(%rbp)
	addq $-16,%rbp
	jmp base_GHCziBase_return_info
.Lc4Eg:
	movq $24,904(%r13)
.Lc4Ed:
	jmp *-8(%r13)
	.size .Ls4yX_info, .-.Ls4yX_info
.section .text
.align 8
.align 8
	.quad	0
	.long	21
	.long	.Lu4Eo_srt-(.Ls4yY_info)+0
.Ls4yY_info:
.Lc4Eh:
	leaq -40(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc4Ei
.Lc4Ej:
	addq $16,%r12
	cmpq 856(%r13),%r12
	ja .Lc4El
.Lc4Ek:
	subq $8,%rsp
	movq %r13,%rax
	movq %rbx,%rsi
	movq %rax,%rdi
	xorl %eax,%eax
	call newCAF
	addq $8,%rsp
	testq %rax,%rax
	je .Lc4Dt
.Lc4Ds:
	movq $stg_bh_upd_frame_info,-16(%rbp)
	movq %rax,-8(%rbp)
	movq $.Ls4yX_info,-8(%r12)
	leaq -7(%r12),%rax
	movl $base_GHCziBase_zdfMonadIO_closure,%r14d
	movq $stg_ap_pp_info,-40(%rbp)
	movq $base_SystemziEnvironment_getArgs_closure,-32(%rbp)
	movq %rax,-24(%rbp)
	addq $-40,%rbp
	jmp base_GHCziBase_zgzgze_info
.Lc4Dt:
	jmp *(%rbx)
.Lc4El:
	movq $16,904(%r13)
.Lc4Ei:
	jmp *-16(%r13)
	.size .Ls4yY_info, .-.Ls4yY_info
.section .data
.align 8
.align 1
.Ls4yY_closure:
	.quad	.Ls4yY_info
	.quad	0
	.quad	0
	.quad	0
.section .text
.align 8
.align 8
	.quad	8589934607
	.quad	0
	.long	14
	.long	base_GHCziFloat_zdfNumDouble_closure-(.Lr48Y_info)+0
.Lr48Y_info:
.Lc4EM:
	leaq -64(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc4F7
.Lc4F8:
	movq $.Lc4EJ_info,-16(%rbp)
	movq %r14,%rbx
	movq %rsi,-8(%rbp)
	addq $-16,%rbp
	testb $7,%bl
	jne .Lc4EJ
.Lc4EK:
	jmp *(%rbx)
.align 8
	.quad	1
	.long	30
	.long	base_GHCziFloat_zdfNumDouble_closure-(.Lc4EJ_info)+0
.Lc4EJ_info:
.Lc4EJ:
	movq 8(%rbp),%rsi
	movq 7(%rbx),%rax
	movq 15(%rbx),%rcx
	movq 23(%rbx),%rbx
	movq $.Lc4EP_info,-16(%rbp)
	movq %rbx,%rdx
	movq %rsi,%rbx
	movq %rdx,-8(%rbp)
	movq %rcx,(%rbp)
	movq %rax,8(%rbp)
	addq $-16,%rbp
	testb $7,%bl
	jne .Lc4EP
.Lc4EQ:
	jmp *(%rbx)
.align 8
	.quad	3
	.long	30
	.long	base_GHCziFloat_zdfNumDouble_closure-(.Lc4EP_info)+0
.Lc4EP_info:
.Lc4EP:
	movq 24(%rbp),%rax
	movq 7(%rbx),%rcx
	movq 15(%rbx),%rdx
	movq 23(%rbx),%rbx
	movq $.Lc4EU_info,-8(%rbp)
	movl $base_GHCziFloat_zdfNumDouble_closure,%r14d
	movq $stg_ap_pp_info,-32(%rbp)
	movq %rax,-24(%rbp)
	movq %rcx,-16(%rbp)
	movq %rbx,(%rbp)
	movq %rdx,24(%rbp)
	addq $-32,%rbp
	jmp base_GHCziNum_zp_info
.align 8
	.quad	4
	.long	30
	.long	base_GHCziFloat_zdfNumDouble_closure-(.Lc4EU_info)+0
.Lc4EU_info:
.Lc4EU:
	movq 24(%rbp),%rax
	movq 32(%rbp),%rcx
	movq $.Lc4EY_info,(%rbp)
	movl $base_GHCziFloat_zdfNumDouble_closure,%r14d
	movq $stg_ap_pp_info,-24(%rbp)
	movq %rax,-16(%rbp)
	movq %rcx,-8(%rbp)
	movq %rbx,32(%rbp)
	addq $-24,%rbp
	jmp base_GHCziNum_zp_info
.align 8
	.quad	260
	.long	30
	.long	base_GHCziFloat_zdfNumDouble_closure-(.Lc4EY_info)+0
.Lc4EY_info:
.Lc4EY:
	movq 16(%rbp),%rax
	movq $.Lc4F2_info,16(%rbp)
	movl $base_GHCziFloat_zdfNumDouble_closure,%r14d
	movq $stg_ap_pp_info,-8(%rbp)
	movq %rax,(%rbp)
	movq %rbx,24(%rbp)
	addq $-8,%rbp
	jmp base_GHCziNum_zp_info
.align 8
	.quad	2
	.long	30
	.long	0
.Lc4F2_info:
.Lc4F2:
	movq 16(%rbp),%rax
	movq 8(%rbp),%rcx
	addq $32,%r12
	cmpq 856(%r13),%r12
	ja .Lc4Ff
.Lc4Fe:
	movq $Main_Vector_con_info,-24(%r12)
	movq %rax,-16(%r12)
	movq %rcx,-8(%r12)
	movq %rbx,(%r12)
	leaq -23(%r12),%rax
	movq %rax,%rbx
	addq $24,%rbp
	jmp *(%rbp)
.Lc4F7:
	movl $.Lr48Y_closure,%ebx
	jmp *-8(%r13)
.Lc4Ff:
	movq $32,904(%r13)
	jmp stg_gc_unpt_r1
	.size .Lr48Y_info, .-.Lr48Y_info
.section .data
.align 8
.align 1
.Lr48Y_closure:
	.quad	.Lr48Y_info
	.quad	0
.section .text
.align 8
.align 8
	.quad	8589934607
	.quad	0
	.long	14
	.long	base_GHCziFloat_zdfNumDouble_closure-(.Lr48Z_info)+0
.Lr48Z_info:
.Lc4Fr:
	leaq -64(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc4FM
.Lc4FN:
	movq $.Lc4Fo_info,-16(%rbp)
	movq %r14,%rbx
	movq %rsi,-8(%rbp)
	addq $-16,%rbp
	testb $7,%bl
	jne .Lc4Fo
.Lc4Fp:
	jmp *(%rbx)
.align 8
	.quad	1
	.long	30
	.long	base_GHCziFloat_zdfNumDouble_closure-(.Lc4Fo_info)+0
.Lc4Fo_info:
.Lc4Fo:
	movq 8(%rbp),%rsi
	movq 7(%rbx),%rax
	movq 15(%rbx),%rcx
	movq 23(%rbx),%rbx
	movq $.Lc4Fu_info,-16(%rbp)
	movq %rbx,%rdx
	movq %rsi,%rbx
	movq %rdx,-8(%rbp)
	movq %rcx,(%rbp)
	movq %rax,8(%rbp)
	addq $-16,%rbp
	testb $7,%bl
	jne .Lc4Fu
.Lc4Fv:
	jmp *(%rbx)
.align 8
	.quad	3
	.long	30
	.long	base_GHCziFloat_zdfNumDouble_closure-(.Lc4Fu_info)+0
.Lc4Fu_info:
.Lc4Fu:
	movq 24(%rbp),%rax
	movq 7(%rbx),%rcx
	movq 15(%rbx),%rdx
	movq 23(%rbx),%rbx
	movq $.Lc4Fz_info,-8(%rbp)
	movl $base_GHCziFloat_zdfNumDouble_closure,%r14d
	movq $stg_ap_pp_info,-32(%rbp)
	movq %rax,-24(%rbp)
	movq %rcx,-16(%rbp)
	movq %rbx,(%rbp)
	movq %rdx,24(%rbp)
	addq $-32,%rbp
	jmp base_GHCziNum_zm_info
.align 8
	.quad	4
	.long	30
	.long	base_GHCziFloat_zdfNumDouble_closure-(.Lc4Fz_info)+0
.Lc4Fz_info:
.Lc4Fz:
	movq 24(%rbp),%rax
	movq 32(%rbp),%rcx
	movq $.Lc4FD_info,(%rbp)
	movl $base_GHCziFloat_zdfNumDouble_closure,%r14d
	movq $stg_ap_pp_info,-24(%rbp)
	movq %rax,-16(%rbp)
	movq %rcx,-8(%rbp)
	movq %rbx,32(%rbp)
	addq $-24,%rbp
	jmp base_GHCziNum_zm_info
.align 8
	.quad	260
	.long	30
	.long	base_GHCziFloat_zdfNumDouble_closure-(.Lc4FD_info)+0
.Lc4FD_info:
.Lc4FD:
	movq 16(%rbp),%rax
	movq $.Lc4FH_info,16(%rbp)
	movl $base_GHCziFloat_zdfNumDouble_closure,%r14d
	movq $stg_ap_pp_info,-8(%rbp)
	movq %rax,(%rbp)
	movq %rbx,24(%rbp)
	addq $-8,%rbp
	jmp base_GHCziNum_zm_info
.align 8
	.quad	2
	.long	30
	.long	0
.Lc4FH_info:
.Lc4FH:
	movq 16(%rbp),%rax
	movq 8(%rbp),%rcx
	addq $32,%r12
	cmpq 856(%r13),%r12
	ja .Lc4FU
.Lc4FT:
	movq $Main_Vector_con_info,-24(%r12)
	movq %rax,-16(%r12)
	movq %rcx,-8(%r12)
	movq %rbx,(%r12)
	leaq -23(%r12),%rax
	movq %rax,%rbx
	addq $24,%rbp
	jmp *(%rbp)
.Lc4FM:
	movl $.Lr48Z_closure,%ebx
	jmp *-8(%r13)
.Lc4FU:
	movq $32,904(%r13)
	jmp stg_gc_unpt_r1
	.size .Lr48Z_info, .-.Lr48Z_info
.section .data
.align 8
.align 1
.Lr48Z_closure:
	.quad	.Lr48Z_info
	.quad	0
.section .text
.align 8
.align 8
	.quad	8589934607
	.quad	0
	.long	14
	.long	base_GHCziFloat_zdfNumDouble_closure-(.Lr490_info)+0
.Lr490_info:
.Lc4G6:
	leaq -56(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc4Gm
.Lc4Gn:
	movq $.Lc4G3_info,-16(%rbp)
	movq %rsi,%rbx
	movq %r14,-8(%rbp)
	addq $-16,%rbp
	testb $7,%bl
	jne .Lc4G3
.Lc4G4:
	jmp *(%rbx)
.align 8
	.quad	1
	.long	30
	.long	base_GHCziFloat_zdfNumDouble_closure-(.Lc4G3_info)+0
.Lc4G3_info:
.Lc4G3:
	movq 8(%rbp),%r14
	movq 7(%rbx),%rax
	movq 15(%rbx),%rcx
	movq 23(%rbx),%rbx
	movq $.Lc4G9_info,-16(%rbp)
	movq %r14,%rdx
	movl $base_GHCziFloat_zdfNumDouble_closure,%r14d
	movq $stg_ap_pp_info,-40(%rbp)
	movq %rdx,-32(%rbp)
	movq %rax,-24(%rbp)
	movq %rbx,-8(%rbp)
	movq %rcx,(%rbp)
	addq $-40,%rbp
	jmp base_GHCziNum_zt_info
.align 8
	.quad	3
	.long	30
	.long	base_GHCziFloat_zdfNumDouble_closure-(.Lc4G9_info)+0
.Lc4G9_info:
.Lc4G9:
	movq 24(%rbp),%r14
	movq 16(%rbp),%rax
	movq $.Lc4Gd_info,(%rbp)
	movq %r14,%rcx
	movl $base_GHCziFloat_zdfNumDouble_closure,%r14d
	movq $stg_ap_pp_info,-24(%rbp)
	movq %rcx,-16(%rbp)
	movq %rax,-8(%rbp)
	movq %rbx,16(%rbp)
	addq $-24,%rbp
	jmp base_GHCziNum_zt_info
.align 8
	.quad	3
	.long	30
	.long	base_GHCziFloat_zdfNumDouble_closure-(.Lc4Gd_info)+0
.Lc4Gd_info:
.Lc4Gd:
	movq 24(%rbp),%r14
	movq 8(%rbp),%rax
	movq $.Lc4Gh_info,8(%rbp)
	movq %r14,%rcx
	movl $base_GHCziFloat_zdfNumDouble_closure,%r14d
	movq $stg_ap_pp_info,-16(%rbp)
	movq %rcx,-8(%rbp)
	movq %rax,(%rbp)
	movq %rbx,24(%rbp)
	addq $-16,%rbp
	jmp base_GHCziNum_zt_info
.align 8
	.quad	2
	.long	30
	.long	0
.Lc4Gh_info:
.Lc4Gh:
	movq 8(%rbp),%rax
	movq 16(%rbp),%rcx
	addq $32,%r12
	cmpq 856(%r13),%r12
	ja .Lc4Gt
.Lc4Gs:
	movq $Main_Vector_con_info,-24(%r12)
	movq %rax,-16(%r12)
	movq %rcx,-8(%r12)
	movq %rbx,(%r12)
	leaq -23(%r12),%rax
	movq %rax,%rbx
	addq $24,%rbp
	jmp *(%rbp)
.Lc4Gm:
	movl $.Lr490_closure,%ebx
	jmp *-8(%r13)
.Lc4Gt:
	movq $32,904(%r13)
	jmp stg_gc_unpt_r1
	.size .Lr490_info, .-.Lr490_info
.section .data
.align 8
.align 1
.Lr490_closure:
	.quad	.Lr490_info
	.quad	0
.section .data
.align 8
.align 1
.Lu4Hq_srt:
	.quad	stg_SRT_2_info
	.quad	base_GHCziFloat_zdfFloatingDouble_closure
	.quad	base_GHCziFloat_zdfNumDouble_closure
	.quad	0
.section .text
.align 8
.align 8
	.quad	1
	.long	16
	.long	base_GHCziFloat_zdfNumDouble_closure-(.Ls4y5_info)+0
.Ls4y5_info:
.Lc4GP:
	leaq -40(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc4GQ
.Lc4GR:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movl $base_GHCziFloat_zdfNumDouble_closure,%r14d
	movq $stg_ap_pp_info,-40(%rbp)
	movq %rax,-32(%rbp)
	movq %rax,-24(%rbp)
	addq $-40,%rbp
	jmp base_GHCziNum_zt_info
.Lc4GQ:
	jmp *-16(%r13)
	.size .Ls4y5_info, .-.Ls4y5_info
.section .text
.align 8
.align 8
	.quad	1
	.long	16
	.long	base_GHCziFloat_zdfNumDouble_closure-(.Ls4y3_info)+0
.Ls4y3_info:
.Lc4H0:
	leaq -40(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc4H1
.Lc4H2:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movl $base_GHCziFloat_zdfNumDouble_closure,%r14d
	movq $stg_ap_pp_info,-40(%rbp)
	movq %rax,-32(%rbp)
	movq %rax,-24(%rbp)
	addq $-40,%rbp
	jmp base_GHCziNum_zt_info
.Lc4H1:
	jmp *-16(%r13)
	.size .Ls4y3_info, .-.Ls4y3_info
.section .text
.align 8
.align 8
	.quad	1
	.long	16
	.long	base_GHCziFloat_zdfNumDouble_closure-(.Ls4y2_info)+0
.Ls4y2_info:
.Lc4H7:
	leaq -40(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc4H8
.Lc4H9:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movl $base_GHCziFloat_zdfNumDouble_closure,%r14d
	movq $stg_ap_pp_info,-40(%rbp)
	movq %rax,-32(%rbp)
	movq %rax,-24(%rbp)
	addq $-40,%rbp
	jmp base_GHCziNum_zt_info
.Lc4H8:
	jmp *-16(%r13)
	.size .Ls4y2_info, .-.Ls4y2_info
.section .text
.align 8
.align 8
	.quad	2
	.long	18
	.long	base_GHCziFloat_zdfNumDouble_closure-(.Ls4y4_info)+0
.Ls4y4_info:
.Lc4Ha:
	leaq -40(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc4Hb
.Lc4Hc:
	addq $48,%r12
	cmpq 856(%r13),%r12
	ja .Lc4He
.Lc4Hd:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq 24(%rbx),%rbx
	movq $.Ls4y3_info,-40(%r12)
	movq %rbx,-24(%r12)
	leaq -40(%r12),%rbx
	movq $.Ls4y2_info,-16(%r12)
	movq %rax,(%r12)
	leaq -16(%r12),%rax
	movl $base_GHCziFloat_zdfNumDouble_closure,%r14d
	movq $stg_ap_pp_info,-40(%rbp)
	movq %rax,-32(%rbp)
	movq %rbx,-24(%rbp)
	addq $-40,%rbp
	jmp base_GHCziNum_zp_info
.Lc4He:
	movq $48,904(%r13)
.Lc4Hb:
	jmp *-16(%r13)
	.size .Ls4y4_info, .-.Ls4y4_info
.section .text
.align 8
.align 8
	.quad	3
	.long	15
	.long	base_GHCziFloat_zdfNumDouble_closure-(.Ls4y6_info)+0
.Ls4y6_info:
.Lc4Hf:
	leaq -40(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc4Hg
.Lc4Hh:
	addq $56,%r12
	cmpq 856(%r13),%r12
	ja .Lc4Hj
.Lc4Hi:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq 24(%rbx),%rcx
	movq 32(%rbx),%rbx
	movq $.Ls4y5_info,-48(%r12)
	movq %rbx,-32(%r12)
	leaq -48(%r12),%rbx
	movq $.Ls4y4_info,-24(%r12)
	movq %rax,-8(%r12)
	movq %rcx,(%r12)
	leaq -24(%r12),%rax
	movl $base_GHCziFloat_zdfNumDouble_closure,%r14d
	movq $stg_ap_pp_info,-40(%rbp)
	movq %rax,-32(%rbp)
	movq %rbx,-24(%rbp)
	addq $-40,%rbp
	jmp base_GHCziNum_zp_info
.Lc4Hj:
	movq $56,904(%r13)
.Lc4Hg:
	jmp *-16(%r13)
	.size .Ls4y6_info, .-.Ls4y6_info
.section .text
.align 8
.align 8
	.quad	4294967301
	.quad	0
	.long	14
	.long	.Lu4Hq_srt-(.Lr491_info)+0
.Lr491_info:
.Lc4Hk:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc4Hl
.Lc4Hm:
	movq $.Lc4GC_info,-8(%rbp)
	movq %r14,%rbx
	addq $-8,%rbp
	testb $7,%bl
	jne .Lc4GC
.Lc4GD:
	jmp *(%rbx)
.align 8
	.quad	0
	.long	30
	.long	.Lu4Hq_srt-(.Lc4GC_info)+0
.Lc4GC_info:
.Lc4GC:
	addq $40,%r12
	cmpq 856(%r13),%r12
	ja .Lc4Hp
.Lc4Ho:
	movq 7(%rbx),%rax
	movq 15(%rbx),%rcx
	movq 23(%rbx),%rbx
	movq $.Ls4y6_info,-32(%r12)
	movq %rax,-16(%r12)
	movq %rcx,-8(%r12)
	movq %rbx,(%r12)
	leaq -32(%r12),%rax
	movl $base_GHCziFloat_zdfFloatingDouble_closure,%r14d
	movq $stg_ap_p_info,-8(%rbp)
	movq %rax,(%rbp)
	addq $-8,%rbp
	jmp base_GHCziFloat_sqrt_info
.Lc4Hl:
	movl $.Lr491_closure,%ebx
	jmp *-8(%r13)
.Lc4Hp:
	movq $40,904(%r13)
	jmp stg_gc_unpt_r1
	.size .Lr491_info, .-.Lr491_info
.section .data
.align 8
.align 1
.Lr491_closure:
	.quad	.Lr491_info
	.quad	0
.section .data
.align 8
.align 1
.Ls4xP_closure:
	.quad	ghczmprim_GHCziTypes_Dzh_con_info
	.byte	0
	.byte	0
	.byte	0
	.byte	0
	.byte	0
	.byte	0
	.byte	20
	.byte	64
.section .data
.align 8
.align 1
.Ls4xQ_closure:
	.quad	ghczmprim_GHCziTypes_Dzh_con_info
	.byte	0
	.byte	0
	.byte	0
	.byte	0
	.byte	0
	.byte	0
	.byte	34
	.byte	64
.section .data
.align 8
.align 1
.Ls4xR_closure:
	.quad	ghczmprim_GHCziTypes_Dzh_con_info
	.byte	0
	.byte	0
	.byte	0
	.byte	0
	.byte	0
	.byte	0
	.byte	51
	.byte	64
.section .data
.align 8
.align 1
.Ls4xS_closure:
	.quad	ghczmprim_GHCziTypes_Dzh_con_info
	.byte	0
	.byte	0
	.byte	0
	.byte	0
	.byte	0
	.byte	0
	.byte	62
	.byte	64
.section .data
.align 8
.align 1
.Ls4xT_closure:
	.quad	ghczmprim_GHCziTypes_ZC_con_info
	.quad	.Ls4xS_closure+1
	.quad	ghczmprim_GHCziTypes_ZMZN_closure+1
	.quad	3
.section .data
.align 8
.align 1
.Ls4xU_closure:
	.quad	ghczmprim_GHCziTypes_ZC_con_info
	.quad	.Ls4xR_closure+1
	.quad	.Ls4xT_closure+2
	.quad	3
.section .data
.align 8
.align 1
.Ls4xV_closure:
	.quad	ghczmprim_GHCziTypes_ZC_con_info
	.quad	.Ls4xQ_closure+1
	.quad	.Ls4xU_closure+2
	.quad	3
.section .data
.align 8
.align 1
.Ls4xW_closure:
	.quad	ghczmprim_GHCziTypes_ZC_con_info
	.quad	.Ls4xP_closure+1
	.quad	.Ls4xV_closure+2
	.quad	3
.section .data
.align 8
.align 1
.Lu4J1_srt:
	.quad	stg_SRT_2_info
	.quad	base_GHCziFloat_zdfFloatingDouble_closure
	.quad	base_GHCziFloat_zdfFractionalDouble_closure
	.quad	0
.section .text
.align 8
.align 8
	.quad	1
	.long	16
	.long	.Lr4x2_closure-(.Ls4xO_info)+0
.Ls4xO_info:
.Lc4I7:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc4I8
.Lc4I9:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq %rax,%r14
	addq $-16,%rbp
	jmp .Lr4x2_info
.Lc4I8:
	jmp *-16(%r13)
	.size .Ls4xO_info, .-.Ls4xO_info
.section .text
.align 8
.align 8
	.quad	1
	.long	16
	.long	base_GHCziFloat_zdfFractionalDouble_closure-(.Ls4xD_info)+0
.Ls4xD_info:
.Lc4Io:
	leaq -40(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc4Ip
.Lc4Iq:
	addq $16,%r12
	cmpq 856(%r13),%r12
	ja .Lc4Is
.Lc4Ir:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq $ghczmprim_GHCziTypes_Dzh_con_info,-8(%r12)
	movsd .Ln4J8(%rip),%xmm0
	movsd %xmm0,(%r12)
	leaq -7(%r12),%rbx
	movl $base_GHCziFloat_zdfFractionalDouble_closure,%r14d
	movq $stg_ap_pp_info,-40(%rbp)
	movq %rbx,-32(%rbp)
	movq %rax,-24(%rbp)
	addq $-40,%rbp
	jmp base_GHCziReal_zs_info
.Lc4Is:
	movq $16,904(%r13)
.Lc4Ip:
	jmp *-16(%r13)
	.size .Ls4xD_info, .-.Ls4xD_info
.section .rodata
.align 8
.align 8
.Ln4J8:
	.byte	0
	.byte	0
	.byte	0
	.byte	0
	.byte	0
	.byte	0
	.byte	68
	.byte	64
.section .text
.align 8
.align 8
	.quad	1
	.long	16
	.long	.Lu4J1_srt-(.Ls4xN_info)+0
.Ls4xN_info:
.Lc4It:
	leaq -48(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc4IG
.Lc4IH:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq $.Lc4Ie_info,-24(%rbp)
	movq %rax,%rbx
	addq $-24,%rbp
	testb $7,%bl
	jne .Lc4Ie
.Lc4If:
	jmp *(%rbx)
.align 8
	.quad	0
	.long	30
	.long	.Lu4J1_srt-(.Lc4Ie_info)+0
.Lc4Ie_info:
.Lc4Ie:
	addq $24,%r12
	cmpq 856(%r13),%r12
	ja .Lc4IK
.Lc4IJ:
	movq $.Ls4xD_info,-16(%r12)
	movq %rbx,(%r12)
	leaq -16(%r12),%rax
	movq $.Lc4Iu_info,-8(%rbp)
	movl $base_GHCziFloat_zdfFloatingDouble_closure,%r14d
	movq $stg_ap_p_info,-24(%rbp)
	movq %rax,-16(%rbp)
	movq %rbx,(%rbp)
	addq $-24,%rbp
	jmp base_GHCziFloat_sqrt_info
.align 8
	.quad	1
	.long	30
	.long	0
.Lc4Iu_info:
.Lc4Iu:
	movq 8(%rbp),%rax
	addq $176,%r12
	cmpq 856(%r13),%r12
	ja .Lc4IN
.Lc4IM:
	movq $ghczmprim_GHCziTypes_Dzh_con_info,-168(%r12)
	movsd .Ln4Jd(%rip),%xmm0
	movsd %xmm0,-160(%r12)
	leaq -167(%r12),%rcx
	movq $ghczmprim_GHCziTypes_Dzh_con_info,-152(%r12)
	xorpd %xmm0,%xmm0
	movsd %xmm0,-144(%r12)
	leaq -151(%r12),%rdx
	movq $ghczmprim_GHCziTypes_Dzh_con_info,-136(%r12)
	xorpd %xmm0,%xmm0
	movsd %xmm0,-128(%r12)
	leaq -135(%r12),%rsi
	movq $Main_Vector_con_info,-120(%r12)
	movq %rsi,-112(%r12)
	movq %rbx,-104(%r12)
	movq %rdx,-96(%r12)
	leaq -119(%r12),%rbx
	movq $ghczmprim_GHCziTypes_Dzh_con_info,-88(%r12)
	movsd .Ln4Jh(%rip),%xmm0
	movsd %xmm0,-80(%r12)
	leaq -87(%r12),%rdx
	movq $ghczmprim_GHCziTypes_Dzh_con_info,-72(%r12)
	xorpd %xmm0,%xmm0
	movsd %xmm0,-64(%r12)
	leaq -71(%r12),%rsi
	movq $Main_Vector_con_info,-56(%r12)
	movq %rax,-48(%r12)
	movq %rsi,-40(%r12)
	movq %rdx,-32(%r12)
	leaq -55(%r12),%rax
	movq $Main_Body_con_info,-24(%r12)
	movq %rax,-16(%r12)
	movq %rbx,-8(%r12)
	movq %rcx,(%r12)
	leaq -23(%r12),%rax
	movq %rax,%rbx
	addq $16,%rbp
	jmp *(%rbp)
.Lc4IG:
	jmp *-16(%r13)
.Lc4IK:
	movq $24,904(%r13)
	jmp stg_gc_unpt_r1
.Lc4IN:
	movq $176,904(%r13)
	jmp stg_gc_unpt_r1
	.size .Ls4xN_info, .-.Ls4xN_info
.section .rodata
.align 8
.align 8
.Ln4Jd:
	.byte	123
	.byte	20
	.byte	174
	.byte	71
	.byte	225
	.byte	122
	.byte	132
	.byte	63
.section .rodata
.align 8
.align 8
.Ln4Jh:
	.byte	154
	.byte	153
	.byte	153
	.byte	153
	.byte	153
	.byte	153
	.byte	185
	.byte	63
.section .text
.align 8
.align 8
	.quad	4294967301
	.quad	0
	.long	14
	.long	.Lu4J1_srt-(.Lr4x2_info)+0
.Lr4x2_info:
.Lc4IS:
	leaq -8(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc4IT
.Lc4IU:
	movq $.Lc4HX_info,-8(%rbp)
	movq %r14,%rbx
	addq $-8,%rbp
	testb $7,%bl
	jne .Lc4HX
.Lc4HY:
	jmp *(%rbx)
.align 8
	.quad	0
	.long	30
	.long	.Lr4x2_closure-(.Lc4HX_info)+0
.Lc4HX_info:
.Lc4HX:
	movq %rbx,%rax
	andl $7,%eax
	cmpq $1,%rax
	jne .Lc4IQ
.Lc4IP:
	movl $ghczmprim_GHCziTypes_ZMZN_closure+1,%ebx
	addq $8,%rbp
	jmp *(%rbp)
.Lc4IQ:
	addq $72,%r12
	cmpq 856(%r13),%r12
	ja .Lc4J0
.Lc4IZ:
	movq 6(%rbx),%rax
	movq 14(%rbx),%rbx
	movq $.Ls4xO_info,-64(%r12)
	movq %rbx,-48(%r12)
	leaq -64(%r12),%rbx
	movq $.Ls4xN_info,-40(%r12)
	movq %rax,-24(%r12)
	leaq -40(%r12),%rax
	movq $ghczmprim_GHCziTypes_ZC_con_info,-16(%r12)
	movq %rax,-8(%r12)
	movq %rbx,(%r12)
	leaq -14(%r12),%rax
	movq %rax,%rbx
	addq $8,%rbp
	jmp *(%rbp)
.Lc4IT:
	movl $.Lr4x2_closure,%ebx
	jmp *-8(%r13)
.Lc4J0:
	movq $72,904(%r13)
	jmp stg_gc_unpt_r1
	.size .Lr4x2_info, .-.Lr4x2_info
.section .data
.align 8
.align 1
.Lr4x2_closure:
	.quad	.Lr4x2_info
	.quad	0
.section .text
.align 8
.align 8
	.quad	0
	.long	21
	.long	.Lr4x2_closure-(.Lr4x3_info)+0
.Lr4x3_info:
.Lc4Jw:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc4Jx
.Lc4Jy:
	subq $8,%rsp
	movq %r13,%rax
	movq %rbx,%rsi
	movq %rax,%rdi
	xorl %eax,%eax
	call newCAF
	addq $8,%rsp
	testq %rax,%rax
	je .Lc4Jv
.Lc4Ju:
	movq $stg_bh_upd_frame_info,-16(%rbp)
	movq %rax,-8(%rbp)
	movl $.Ls4xW_closure+2,%r14d
	addq $-16,%rbp
	jmp .Lr4x2_info
.Lc4Jv:
	jmp *(%rbx)
.Lc4Jx:
	jmp *-16(%r13)
	.size .Lr4x3_info, .-.Lr4x3_info
.section .data
.align 8
.align 1
.Lr4x3_closure:
	.quad	.Lr4x3_info
	.quad	0
	.quad	0
	.quad	0
.section .data
.align 8
.align 1
.Lr4x0_closure:
	.quad	ghczmprim_GHCziTypes_Dzh_con_info
	.byte	0
	.byte	0
	.byte	0
	.byte	0
	.byte	0
	.byte	0
	.byte	68
	.byte	64
.section .data
.align 8
.align 1
.Lr4wX_closure:
	.quad	ghczmprim_GHCziTypes_Dzh_con_info
	.byte	0
	.byte	0
	.byte	0
	.byte	0
	.byte	0
	.byte	0
	.byte	0
	.byte	0
.section .data
.align 8
.align 1
.Lr4wW_closure:
	.quad	ghczmprim_GHCziTypes_Dzh_con_info
	.byte	0
	.byte	0
	.byte	0
	.byte	0
	.byte	0
	.byte	0
	.byte	0
	.byte	0
.section .data
.align 8
.align 1
.Lr4wV_closure:
	.quad	ghczmprim_GHCziTypes_Dzh_con_info
	.byte	0
	.byte	0
	.byte	0
	.byte	0
	.byte	0
	.byte	0
	.byte	0
	.byte	0
.section .data
.align 8
.align 1
.Lr4wZ_closure:
	.quad	Main_Vector_con_info
	.quad	.Lr4wV_closure+1
	.quad	.Lr4wW_closure+1
	.quad	.Lr4wX_closure+1
	.quad	3
.section .data
.align 8
.align 1
.Lr4wU_closure:
	.quad	ghczmprim_GHCziTypes_Dzh_con_info
	.byte	0
	.byte	0
	.byte	0
	.byte	0
	.byte	0
	.byte	0
	.byte	0
	.byte	0
.section .data
.align 8
.align 1
.Lr4wT_closure:
	.quad	ghczmprim_GHCziTypes_Dzh_con_info
	.byte	0
	.byte	0
	.byte	0
	.byte	0
	.byte	0
	.byte	0
	.byte	0
	.byte	0
.section .data
.align 8
.align 1
.Lr4wS_closure:
	.quad	ghczmprim_GHCziTypes_Dzh_con_info
	.byte	0
	.byte	0
	.byte	0
	.byte	0
	.byte	0
	.byte	0
	.byte	0
	.byte	0
.section .data
.align 8
.align 1
.Lr4wY_closure:
	.quad	Main_Vector_con_info
	.quad	.Lr4wS_closure+1
	.quad	.Lr4wT_closure+1
	.quad	.Lr4wU_closure+1
	.quad	3
.section .data
.align 8
.align 1
.Lr4x1_closure:
	.quad	Main_Body_con_info
	.quad	.Lr4wY_closure+1
	.quad	.Lr4wZ_closure+1
	.quad	.Lr4x0_closure+1
	.quad	3
.section .data
.align 8
.align 1
.Lr494_closure:
	.quad	ghczmprim_GHCziTypes_ZC_con_info
	.quad	.Lr4x1_closure+1
	.quad	.Lr4x3_closure
	.quad	0
.section .data
.align 8
.align 1
.Lu51s_srt:
	.quad	stg_SRT_4_info
	.quad	base_GHCziReal_zc_closure
	.quad	base_GHCziFloat_zdfNumDouble_closure
	.quad	base_GHCziReal_zdfIntegralInteger_closure
	.quad	.Lr491_closure
	.quad	0
.section .data
.align 8
.align 1
.Lu51t_srt:
	.quad	stg_SRT_2_info
	.quad	base_GHCziFloat_zdfFractionalDouble_closure
	.quad	.Lu51s_srt
	.quad	0
.section .data
.align 8
.align 1
.Lu51u_srt:
	.quad	stg_SRT_2_info
	.quad	base_DataziFoldable_zdfFoldableZMZN_closure
	.quad	.Lu51t_srt
	.quad	0
.section .data
.align 8
.align 1
.Lu51v_srt:
	.quad	stg_SRT_2_info
	.quad	.Lr48Z_closure
	.quad	.Lr491_closure
	.quad	0
.section .data
.align 8
.align 1
.Lu51w_srt:
	.quad	stg_SRT_3_info
	.quad	base_GHCziFloat_zdfFractionalDouble_closure
	.quad	base_GHCziFloat_zdfNumDouble_closure
	.quad	.Lu51v_srt
	.quad	0
.section .data
.align 8
.align 1
.Lu51x_srt:
	.quad	stg_SRT_2_info
	.quad	base_DataziOldList_tails_closure
	.quad	.Lu51w_srt
	.quad	0
.section .data
.align 8
.align 1
.Lu51y_srt:
	.quad	stg_SRT_2_info
	.quad	base_DataziFoldable_zdfFoldableZMZN_closure
	.quad	.Lu51x_srt
	.quad	0
.section .data
.align 8
.align 1
.Lu51z_srt:
	.quad	stg_SRT_2_info
	.quad	.Lr48Y_closure
	.quad	.Lr490_closure
	.quad	0
.section .data
.align 8
.align 1
.Lu51A_srt:
	.quad	stg_SRT_2_info
	.quad	base_GHCziFloat_zdfFractionalDouble_closure
	.quad	base_GHCziFloat_zdfNumDouble_closure
	.quad	0
.section .data
.align 8
.align 1
.Lu51B_srt:
	.quad	stg_SRT_2_info
	.quad	.Lr490_closure
	.quad	.Lu51A_srt
	.quad	0
.section .data
.align 8
.align 1
.Lu51C_srt:
	.quad	stg_SRT_2_info
	.quad	.Lr48Y_closure
	.quad	.Lu51B_srt
	.quad	0
.section .data
.align 8
.align 1
.Lu51D_srt:
	.quad	stg_SRT_4_info
	.quad	ghczmprim_GHCziClasses_zdfEqDouble_closure
	.quad	.Lr48Z_closure
	.quad	.Lr491_closure
	.quad	.Lu51C_srt
	.quad	0
.section .data
.align 8
.align 1
.Lu51E_srt:
	.quad	stg_SRT_2_info
	.quad	base_DataziFoldable_zdfFoldableZMZN_closure
	.quad	.Lu51D_srt
	.quad	0
.section .data
.align 8
.align 1
.Lu51F_srt:
	.quad	stg_SRT_2_info
	.quad	.Lu51z_srt
	.quad	.Lu51E_srt
	.quad	0
.section .data
.align 8
.align 1
.Lu51G_srt:
	.quad	stg_SRT_2_info
	.quad	base_GHCziBase_map_closure
	.quad	.Lu51F_srt
	.quad	0
.section .data
.align 8
.align 1
.Lu51H_srt:
	.quad	stg_SRT_2_info
	.quad	base_GHCziNum_zdfNumInt_closure
	.quad	base_GHCziEnum_zdfEnumInt_closure
	.quad	0
.section .data
.align 8
.align 1
.Lu51I_srt:
	.quad	stg_SRT_3_info
	.quad	.Lr494_closure
	.quad	.Lu51G_srt
	.quad	.Lu51H_srt
	.quad	0
.section .data
.align 8
.align 1
.Lu51J_srt:
	.quad	stg_SRT_3_info
	.quad	.Lu51u_srt
	.quad	.Lu51y_srt
	.quad	.Lu51I_srt
	.quad	0
.section .data
.align 8
.align 1
.Lu51K_srt:
	.quad	stg_SRT_3_info
	.quad	base_SystemziIO_print_closure
	.quad	base_GHCziFloat_zdfShowDouble_closure
	.quad	.Lu51J_srt
	.quad	0
.section .data
.align 8
.align 1
.Lu51L_srt:
	.quad	stg_SRT_2_info
	.quad	base_GHCziNum_zdfNumInt_closure
	.quad	ghczmprim_GHCziClasses_zdfEqInt_closure
	.quad	0
.section .data
.align 8
.align 1
.Lu51M_srt:
	.quad	stg_SRT_2_info
	.quad	base_GHCziFloat_zdfNumDouble_closure
	.quad	ghczmprim_GHCziClasses_zdfOrdDouble_closure
	.quad	0
.section .data
.align 8
.align 1
.Lu51N_srt:
	.quad	stg_SRT_3_info
	.quad	ghczmprim_GHCziClasses_zbzb_closure
	.quad	.Lu51L_srt
	.quad	.Lu51M_srt
	.quad	0
.section .data
.align 8
.align 1
.Lu51O_srt:
	.quad	stg_SRT_3_info
	.quad	base_GHCziReal_fromIntegral_closure
	.quad	base_GHCziFloat_zdfNumDouble_closure
	.quad	base_GHCziReal_zdfIntegralInt_closure
	.quad	0
.section .data
.align 8
.align 1
.Lu51P_srt:
	.quad	stg_SRT_3_info
	.quad	base_GHCziFloat_zdfFractionalDouble_closure
	.quad	.Lu4Hq_srt
	.quad	.Lu51O_srt
	.quad	0
.section .data
.align 8
.align 1
.Lu51Q_srt:
	.quad	stg_SRT_2_info
	.quad	.Lu4Hq_srt
	.quad	.Lu51A_srt
	.quad	0
.section .data
.align 8
.align 1
.Lu51R_srt:
	.quad	stg_SRT_2_info
	.quad	.Lu51O_srt
	.quad	.Lu51Q_srt
	.quad	0
.section .data
.align 8
.align 1
.Lu51S_srt:
	.quad	stg_SRT_2_info
	.quad	.Lu51H_srt
	.quad	.Lu51R_srt
	.quad	0
.section .data
.align 8
.align 1
.Lu51T_srt:
	.quad	stg_SRT_2_info
	.quad	base_DataziFoldable_zdfFoldableZMZN_closure
	.quad	.Lu51S_srt
	.quad	0
.section .data
.align 8
.align 1
.Lu51U_srt:
	.quad	stg_SRT_2_info
	.quad	.Lu51P_srt
	.quad	.Lu51T_srt
	.quad	0
.section .data
.align 8
.align 1
.Lu51V_srt:
	.quad	stg_SRT_2_info
	.quad	base_GHCziFloat_zdfRealFracDouble_closure
	.quad	.Lu51U_srt
	.quad	0
.section .data
.align 8
.align 1
.Lu51W_srt:
	.quad	stg_SRT_3_info
	.quad	base_SystemziIO_print_closure
	.quad	base_GHCziShow_zdfShowInt_closure
	.quad	.Lu51V_srt
	.quad	0
.section .data
.align 8
.align 1
.Lu51X_srt:
	.quad	stg_SRT_2_info
	.quad	base_GHCziReal_fromIntegral_closure
	.quad	base_GHCziReal_zdfIntegralInt_closure
	.quad	0
.section .data
.align 8
.align 1
.Lu51Y_srt:
	.quad	stg_SRT_2_info
	.quad	base_GHCziFloat_zdfFractionalDouble_closure
	.quad	.Lu51X_srt
	.quad	0
.section .data
.align 8
.align 1
.Lu51Z_srt:
	.quad	stg_SRT_2_info
	.quad	base_GHCziFloat_zdfNumDouble_closure
	.quad	.Lu51Y_srt
	.quad	0
.section .data
.align 8
.align 1
.Lu520_srt:
	.quad	stg_SRT_2_info
	.quad	.Lu51N_srt
	.quad	.Lu51Z_srt
	.quad	0
.section .data
.align 8
.align 1
.Lu521_srt:
	.quad	stg_SRT_2_info
	.quad	base_GHCziEnum_zdfEnumInt_closure
	.quad	.Lu520_srt
	.quad	0
.section .data
.align 8
.align 1
.Lu522_srt:
	.quad	stg_SRT_2_info
	.quad	base_DataziFoldable_zdfFoldableZMZN_closure
	.quad	.Lu521_srt
	.quad	0
.section .data
.align 8
.align 1
.Lu523_srt:
	.quad	stg_SRT_3_info
	.quad	base_SystemziIO_print_closure
	.quad	base_GHCziShow_zdfShowInt_closure
	.quad	.Lu522_srt
	.quad	0
.section .data
.align 8
.align 1
.Lu524_srt:
	.quad	stg_SRT_3_info
	.quad	base_GHCziBase_zdfMonadIO_closure
	.quad	.Lu51W_srt
	.quad	.Lu523_srt
	.quad	0
.section .text
.align 8
.align 8
	.quad	1
	.long	16
	.long	0
.Ls4Bh_info:
.Lc4K6:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc4K7
.Lc4K8:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq %rax,%r14
	addq $-16,%rbp
	jmp base_GHCziReal_zdp1Fractional_info
.Lc4K7:
	jmp *-16(%r13)
	.size .Ls4Bh_info, .-.Ls4Bh_info
.section .text
.align 8
.align 8
	.quad	2
	.long	18
	.long	.Lu51X_srt-(.Ls4Bm_info)+0
.Ls4Bm_info:
.Lc4Kd:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc4Ke
.Lc4Kf:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq 24(%rbx),%rbx
	movq %rbx,%rdi
	movq %rax,%rsi
	movl $base_GHCziReal_zdfIntegralInt_closure,%r14d
	movl $base_GHCziReal_fromIntegral_closure,%ebx
	addq $-16,%rbp
	jmp stg_ap_ppp_fast
.Lc4Ke:
	jmp *-16(%r13)
	.size .Ls4Bm_info, .-.Ls4Bm_info
.section .text
.align 8
.align 8
	.quad	3
	.long	15
	.long	base_GHCziReal_fromIntegral_closure-(.Ls4Bk_info)+0
.Ls4Bk_info:
.Lc4Ko:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc4Kp
.Lc4Kq:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq 24(%rbx),%rcx
	movq 32(%rbx),%rbx
	movq %rbx,%rdi
	movq %rcx,%rsi
	movq %rax,%r14
	movl $base_GHCziReal_fromIntegral_closure,%ebx
	addq $-16,%rbp
	jmp stg_ap_ppp_fast
.Lc4Kp:
	jmp *-16(%r13)
	.size .Ls4Bk_info, .-.Ls4Bk_info
.section .text
.align 8
.align 8
	.quad	1
	.long	16
	.long	0
.Ls4Bj_info:
.Lc4Kw:
	leaq -32(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc4Kx
.Lc4Ky:
	addq $16,%r12
	cmpq 856(%r13),%r12
	ja .Lc4KA
.Lc4Kz:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq $ghczmbignum_GHCziNumziInteger_IS_con_info,-8(%r12)
	movq $3,(%r12)
	leaq -7(%r12),%rbx
	movq %rax,%r14
	movq $stg_ap_p_info,-32(%rbp)
	movq %rbx,-24(%rbp)
	addq $-32,%rbp
	jmp base_GHCziNum_fromInteger_info
.Lc4KA:
	movq $16,904(%r13)
.Lc4Kx:
	jmp *-16(%r13)
	.size .Ls4Bj_info, .-.Ls4Bj_info
.section .text
.align 8
.align 8
	.quad	3
	.long	15
	.long	base_GHCziReal_fromIntegral_closure-(.Ls4Bl_info)+0
.Ls4Bl_info:
.Lc4KB:
	leaq -40(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc4KC
.Lc4KD:
	addq $64,%r12
	cmpq 856(%r13),%r12
	ja .Lc4KF
.Lc4KE:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq 24(%rbx),%rcx
	movq 32(%rbx),%rbx
	movq $.Ls4Bk_info,-56(%r12)
	movq %rcx,-40(%r12)
	movq %rax,-32(%r12)
	movq %rbx,-24(%r12)
	leaq -56(%r12),%rbx
	movq $.Ls4Bj_info,-16(%r12)
	movq %rax,(%r12)
	leaq -16(%r12),%rcx
	movq %rax,%r14
	movq $stg_ap_pp_info,-40(%rbp)
	movq %rcx,-32(%rbp)
	movq %rbx,-24(%rbp)
	addq $-40,%rbp
	jmp base_GHCziNum_zt_info
.Lc4KF:
	movq $64,904(%r13)
.Lc4KC:
	jmp *-16(%r13)
	.size .Ls4Bl_info, .-.Ls4Bl_info
.section .text
.align 8
.align 8
	.quad	12884901911
	.quad	1
	.long	9
	.long	.Lu51X_srt-(.Ls4Bd_info)+0
.Ls4Bd_info:
.Lc4KG:
	leaq -24(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc4KH
.Lc4KI:
	addq $96,%r12
	cmpq 856(%r13),%r12
	ja .Lc4KK
.Lc4KJ:
	movq 5(%rbx),%rax
	movq $.Ls4Bh_info,-88(%r12)
	movq %r14,-72(%r12)
	leaq -88(%r12),%rbx
	movq $.Ls4Bm_info,-64(%r12)
	movq %rbx,-48(%r12)
	movq %rax,-40(%r12)
	leaq -64(%r12),%rax
	movq $.Ls4Bl_info,-32(%r12)
	movq %rbx,-16(%r12)
	movq %rsi,-8(%r12)
	movq %rdi,(%r12)
	leaq -32(%r12),%rbx
	movq $stg_ap_pp_info,-24(%rbp)
	movq %rbx,-16(%rbp)
	movq %rax,-8(%rbp)
	addq $-24,%rbp
	jmp base_GHCziReal_zs_info
.Lc4KK:
	movq $96,904(%r13)
.Lc4KH:
	jmp *-8(%r13)
	.size .Ls4Bd_info, .-.Ls4Bd_info
.section .text
.align 8
.align 8
	.quad	1
	.long	16
	.long	base_GHCziFloat_zdfNumDouble_closure-(.Ls4Ch_info)+0
.Ls4Ch_info:
.Lc4Le:
	leaq -32(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc4Lf
.Lc4Lg:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movl $base_GHCziFloat_zdfNumDouble_closure,%r14d
	movq $stg_ap_p_info,-32(%rbp)
	movq %rax,-24(%rbp)
	addq $-32,%rbp
	jmp base_GHCziNum_negate_info
.Lc4Lf:
	jmp *-16(%r13)
	.size .Ls4Ch_info, .-.Ls4Ch_info
.section .text
.align 8
.align 8
	.quad	1
	.long	16
	.long	.Lu4Hq_srt-(.Ls4Ci_info)+0
.Ls4Ci_info:
.Lc4Lh:
	leaq -32(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc4Li
.Lc4Lj:
	addq $24,%r12
	cmpq 856(%r13),%r12
	ja .Lc4Ll
.Lc4Lk:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq $.Ls4Ch_info,-16(%r12)
	movq %rax,(%r12)
	leaq -16(%r12),%rax
	movl $base_GHCziFloat_zdfFloatingDouble_closure,%r14d
	movq $stg_ap_p_info,-32(%rbp)
	movq %rax,-24(%rbp)
	addq $-32,%rbp
	jmp base_GHCziFloat_exp_info
.Lc4Ll:
	movq $24,904(%r13)
.Lc4Li:
	jmp *-16(%r13)
	.size .Ls4Ci_info, .-.Ls4Ci_info
.section .text
.align 8
.align 8
	.quad	1
	.long	16
	.long	base_GHCziFloat_zdfFloatingDouble_closure-(.Ls4Cg_info)+0
.Ls4Cg_info:
.Lc4Lq:
	leaq -32(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc4Lr
.Lc4Ls:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movl $base_GHCziFloat_zdfFloatingDouble_closure,%r14d
	movq $stg_ap_p_info,-32(%rbp)
	movq %rax,-24(%rbp)
	addq $-32,%rbp
	jmp base_GHCziFloat_sin_info
.Lc4Lr:
	jmp *-16(%r13)
	.size .Ls4Cg_info, .-.Ls4Cg_info
.section .text
.align 8
.align 8
	.quad	4294967301
	.quad	4294967296
	.long	10
	.long	.Lu4Hq_srt-(.Ls4Ce_info)+0
.Ls4Ce_info:
.Lc4Lt:
	leaq -24(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc4Lu
.Lc4Lv:
	addq $48,%r12
	cmpq 856(%r13),%r12
	ja .Lc4Lx
.Lc4Lw:
	movq $.Ls4Ci_info,-40(%r12)
	movq %r14,-24(%r12)
	leaq -40(%r12),%rax
	movq $.Ls4Cg_info,-16(%r12)
	movq %r14,(%r12)
	leaq -16(%r12),%rbx
	movl $base_GHCziFloat_zdfNumDouble_closure,%r14d
	movq $stg_ap_pp_info,-24(%rbp)
	movq %rbx,-16(%rbp)
	movq %rax,-8(%rbp)
	addq $-24,%rbp
	jmp base_GHCziNum_zt_info
.Lc4Lx:
	movq $48,904(%r13)
.Lc4Lu:
	jmp *-8(%r13)
	.size .Ls4Ce_info, .-.Ls4Ce_info
.section .text
.align 8
.align 8
	.quad	1
	.long	16
	.long	base_GHCziNum_zdfNumInt_closure-(.Ls4Ck_info)+0
.Ls4Ck_info:
.Lc4LE:
	leaq -40(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc4LF
.Lc4LG:
	addq $16,%r12
	cmpq 856(%r13),%r12
	ja .Lc4LI
.Lc4LH:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq $ghczmprim_GHCziTypes_Izh_con_info,-8(%r12)
	movq $2000,(%r12)
	leaq -7(%r12),%rbx
	movl $base_GHCziNum_zdfNumInt_closure,%r14d
	movq $stg_ap_pp_info,-40(%rbp)
	movq %rax,-32(%rbp)
	movq %rbx,-24(%rbp)
	addq $-40,%rbp
	jmp base_GHCziNum_zt_info
.Lc4LI:
	movq $16,904(%r13)
.Lc4LF:
	jmp *-16(%r13)
	.size .Ls4Ck_info, .-.Ls4Ck_info
.section .text
.align 8
.align 8
	.quad	1
	.long	16
	.long	.Lu51O_srt-(.Ls4Cp_info)+0
.Ls4Cp_info:
.Lc4LR:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc4LS
.Lc4LT:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq %rax,%rdi
	movl $base_GHCziFloat_zdfNumDouble_closure,%esi
	movl $base_GHCziReal_zdfIntegralInt_closure,%r14d
	movl $base_GHCziReal_fromIntegral_closure,%ebx
	addq $-16,%rbp
	jmp stg_ap_ppp_fast
.Lc4LS:
	jmp *-16(%r13)
	.size .Ls4Cp_info, .-.Ls4Cp_info
.section .text
.align 8
.align 8
	.quad	0
	.long	15
	.long	base_GHCziFloat_zdfFloatingDouble_closure-(.Ls4Cn_info)+0
.Ls4Cn_info:
.Lc4M2:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc4M3
.Lc4M4:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movl $base_GHCziFloat_zdfFloatingDouble_closure,%r14d
	addq $-16,%rbp
	jmp base_GHCziFloat_pi_info
.Lc4M3:
	jmp *-16(%r13)
	.size .Ls4Cn_info, .-.Ls4Cn_info
.section .text
.align 8
.align 8
	.quad	1
	.long	16
	.long	.Lu4Hq_srt-(.Ls4Co_info)+0
.Ls4Co_info:
.Lc4M5:
	leaq -40(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc4M6
.Lc4M7:
	addq $16,%r12
	cmpq 856(%r13),%r12
	ja .Lc4M9
.Lc4M8:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq $.Ls4Cn_info,-8(%r12)
	leaq -8(%r12),%rbx
	movl $base_GHCziFloat_zdfNumDouble_closure,%r14d
	movq $stg_ap_pp_info,-40(%rbp)
	movq %rbx,-32(%rbp)
	movq %rax,-24(%rbp)
	addq $-40,%rbp
	jmp base_GHCziNum_zm_info
.Lc4M9:
	movq $16,904(%r13)
.Lc4M6:
	jmp *-16(%r13)
	.size .Ls4Co_info, .-.Ls4Co_info
.section .text
.align 8
.align 8
	.quad	2
	.long	18
	.long	.Lu51P_srt-(.Ls4Cm_info)+0
.Ls4Cm_info:
.Lc4Ma:
	leaq -40(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc4Mb
.Lc4Mc:
	addq $48,%r12
	cmpq 856(%r13),%r12
	ja .Lc4Me
.Lc4Md:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq 24(%rbx),%rbx
	movq $.Ls4Cp_info,-40(%r12)
	movq %rbx,-24(%r12)
	leaq -40(%r12),%rbx
	movq $.Ls4Co_info,-16(%r12)
	movq %rax,(%r12)
	leaq -16(%r12),%rax
	movl $base_GHCziFloat_zdfFractionalDouble_closure,%r14d
	movq $stg_ap_pp_info,-40(%rbp)
	movq %rax,-32(%rbp)
	movq %rbx,-24(%rbp)
	addq $-40,%rbp
	jmp base_GHCziReal_zs_info
.Lc4Me:
	movq $48,904(%r13)
.Lc4Mb:
	jmp *-16(%r13)
	.size .Ls4Cm_info, .-.Ls4Cm_info
.section .text
.align 8
.align 8
	.quad	1
	.long	16
	.long	.Lu51O_srt-(.Ls4Cy_info)+0
.Ls4Cy_info:
.Lc4MK:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc4ML
.Lc4MM:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq %rax,%rdi
	movl $base_GHCziFloat_zdfNumDouble_closure,%esi
	movl $base_GHCziReal_zdfIntegralInt_closure,%r14d
	movl $base_GHCziReal_fromIntegral_closure,%ebx
	addq $-16,%rbp
	jmp stg_ap_ppp_fast
.Lc4ML:
	jmp *-16(%r13)
	.size .Ls4Cy_info, .-.Ls4Cy_info
.section .text
.align 8
.align 8
	.quad	2
	.long	18
	.long	.Lu51O_srt-(.Ls4Cz_info)+0
.Ls4Cz_info:
.Lc4MN:
	leaq -40(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc4MO
.Lc4MP:
	addq $24,%r12
	cmpq 856(%r13),%r12
	ja .Lc4MR
.Lc4MQ:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq 24(%rbx),%rbx
	movq $.Ls4Cy_info,-16(%r12)
	movq %rbx,(%r12)
	leaq -16(%r12),%rbx
	movl $base_GHCziFloat_zdfNumDouble_closure,%r14d
	movq $stg_ap_pp_info,-40(%rbp)
	movq %rbx,-32(%rbp)
	movq %rax,-24(%rbp)
	addq $-40,%rbp
	jmp base_GHCziNum_zt_info
.Lc4MR:
	movq $24,904(%r13)
.Lc4MO:
	jmp *-16(%r13)
	.size .Ls4Cz_info, .-.Ls4Cz_info
.section .text
.align 8
.align 8
	.quad	3
	.long	15
	.long	.Lu51O_srt-(.Ls4Cx_info)+0
.Ls4Cx_info:
.Lc4MS:
	leaq -40(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc4MT
.Lc4MU:
	addq $32,%r12
	cmpq 856(%r13),%r12
	ja .Lc4MW
.Lc4MV:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq 24(%rbx),%rcx
	movq 32(%rbx),%rbx
	movq $.Ls4Cz_info,-24(%r12)
	movq %rax,-8(%r12)
	movq %rcx,(%r12)
	leaq -24(%r12),%rax
	movl $base_GHCziFloat_zdfNumDouble_closure,%r14d
	movq $stg_ap_pp_info,-40(%rbp)
	movq %rbx,-32(%rbp)
	movq %rax,-24(%rbp)
	addq $-40,%rbp
	jmp base_GHCziNum_zp_info
.Lc4MW:
	movq $32,904(%r13)
.Lc4MT:
	jmp *-16(%r13)
	.size .Ls4Cx_info, .-.Ls4Cx_info
.section .text
.align 8
.align 8
	.quad	2
	.long	18
	.long	.Lu51R_srt-(.Ls4CL_info)+0
.Ls4CL_info:
.Lc4N1:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc4N2
.Lc4N3:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq 24(%rbx),%rbx
	movq %rbx,%r14
	movq %rax,%rbx
	addq $-16,%rbp
	jmp .Ls4Cs_info
.Lc4N2:
	jmp *-16(%r13)
	.size .Ls4CL_info, .-.Ls4CL_info
.section .text
.align 8
.align 8
	.quad	2
	.long	18
	.long	base_GHCziFloat_zdfNumDouble_closure-(.Ls4CI_info)+0
.Ls4CI_info:
.Lc4Ng:
	leaq -40(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc4Nh
.Lc4Ni:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq 24(%rbx),%rbx
	movl $base_GHCziFloat_zdfNumDouble_closure,%r14d
	movq $stg_ap_pp_info,-40(%rbp)
	movq %rax,-32(%rbp)
	movq %rbx,-24(%rbp)
	addq $-40,%rbp
	jmp base_GHCziNum_zp_info
.Lc4Nh:
	jmp *-16(%r13)
	.size .Ls4CI_info, .-.Ls4CI_info
.section .text
.align 8
.align 8
	.quad	3
	.long	15
	.long	.Lu4Hq_srt-(.Ls4CJ_info)+0
.Ls4CJ_info:
.Lc4Nj:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc4Nk
.Lc4Nl:
	addq $32,%r12
	cmpq 856(%r13),%r12
	ja .Lc4Nn
.Lc4Nm:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq 24(%rbx),%rcx
	movq 32(%rbx),%rbx
	movq $.Ls4CI_info,-24(%r12)
	movq %rax,-8(%r12)
	movq %rcx,(%r12)
	leaq -24(%r12),%rax
	movq %rax,%r14
	addq $-16,%rbp
	jmp .Ls4Ce_info
.Lc4Nn:
	movq $32,904(%r13)
.Lc4Nk:
	jmp *-16(%r13)
	.size .Ls4CJ_info, .-.Ls4CJ_info
.section .text
.align 8
.align 8
	.quad	1
	.long	16
	.long	base_GHCziFloat_zdfFractionalDouble_closure-(.Ls4CD_info)+0
.Ls4CD_info:
.Lc4NJ:
	leaq -40(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc4NK
.Lc4NL:
	addq $16,%r12
	cmpq 856(%r13),%r12
	ja .Lc4NN
.Lc4NM:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq $ghczmprim_GHCziTypes_Dzh_con_info,-8(%r12)
	movsd .Ln53L(%rip),%xmm0
	movsd %xmm0,(%r12)
	leaq -7(%r12),%rbx
	movl $base_GHCziFloat_zdfFractionalDouble_closure,%r14d
	movq $stg_ap_pp_info,-40(%rbp)
	movq %rax,-32(%rbp)
	movq %rbx,-24(%rbp)
	addq $-40,%rbp
	jmp base_GHCziReal_zs_info
.Lc4NN:
	movq $16,904(%r13)
.Lc4NK:
	jmp *-16(%r13)
	.size .Ls4CD_info, .-.Ls4CD_info
.section .rodata
.align 8
.align 8
.Ln53L:
	.byte	0
	.byte	0
	.byte	0
	.byte	0
	.byte	0
	.byte	0
	.byte	0
	.byte	64
.section .text
.align 8
.align 8
	.quad	2
	.long	18
	.long	.Lu51A_srt-(.Ls4CE_info)+0
.Ls4CE_info:
.Lc4NO:
	leaq -40(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc4NP
.Lc4NQ:
	addq $24,%r12
	cmpq 856(%r13),%r12
	ja .Lc4NS
.Lc4NR:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq 24(%rbx),%rbx
	movq $.Ls4CD_info,-16(%r12)
	movq %rax,(%r12)
	leaq -16(%r12),%rax
	movl $base_GHCziFloat_zdfNumDouble_closure,%r14d
	movq $stg_ap_pp_info,-40(%rbp)
	movq %rbx,-32(%rbp)
	movq %rax,-24(%rbp)
	addq $-40,%rbp
	jmp base_GHCziNum_zp_info
.Lc4NS:
	movq $24,904(%r13)
.Lc4NP:
	jmp *-16(%r13)
	.size .Ls4CE_info, .-.Ls4CE_info
.section .text
.align 8
.align 8
	.quad	3
	.long	15
	.long	.Lu51Q_srt-(.Ls4CF_info)+0
.Ls4CF_info:
.Lc4NT:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc4NU
.Lc4NV:
	addq $32,%r12
	cmpq 856(%r13),%r12
	ja .Lc4NX
.Lc4NW:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq 24(%rbx),%rcx
	movq 32(%rbx),%rbx
	movq $.Ls4CE_info,-24(%r12)
	movq %rax,-8(%r12)
	movq %rcx,(%r12)
	leaq -24(%r12),%rax
	movq %rax,%r14
	addq $-16,%rbp
	jmp .Ls4Ce_info
.Lc4NX:
	movq $32,904(%r13)
.Lc4NU:
	jmp *-16(%r13)
	.size .Ls4CF_info, .-.Ls4CF_info
.section .text
.align 8
.align 8
	.quad	3
	.long	15
	.long	.Lu51Q_srt-(.Ls4CG_info)+0
.Ls4CG_info:
.Lc4NZ:
	leaq -40(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc4O0
.Lc4O1:
	addq $56,%r12
	cmpq 856(%r13),%r12
	ja .Lc4O3
.Lc4O2:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq 24(%rbx),%rcx
	movq 32(%rbx),%rbx
	movq $.Ls4CF_info,-48(%r12)
	movq %rax,-32(%r12)
	movq %rcx,-24(%r12)
	movq %rbx,-16(%r12)
	leaq -48(%r12),%rax
	movq $ghczmprim_GHCziTypes_Dzh_con_info,-8(%r12)
	movsd .Ln53W(%rip),%xmm0
	movsd %xmm0,(%r12)
	leaq -7(%r12),%rbx
	movl $base_GHCziFloat_zdfNumDouble_closure,%r14d
	movq $stg_ap_pp_info,-40(%rbp)
	movq %rbx,-32(%rbp)
	movq %rax,-24(%rbp)
	addq $-40,%rbp
	jmp base_GHCziNum_zt_info
.Lc4O3:
	movq $56,904(%r13)
.Lc4O0:
	jmp *-16(%r13)
	.size .Ls4CG_info, .-.Ls4CG_info
.section .rodata
.align 8
.align 8
.Ln53W:
	.byte	0
	.byte	0
	.byte	0
	.byte	0
	.byte	0
	.byte	0
	.byte	16
	.byte	64
.section .text
.align 8
.align 8
	.quad	2
	.long	18
	.long	.Lu4Hq_srt-(.Ls4CA_info)+0
.Ls4CA_info:
.Lc4O8:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc4O9
.Lc4Oa:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq 24(%rbx),%rbx
	movq %rbx,%r14
	movq %rax,%rbx
	addq $-16,%rbp
	jmp .Ls4Ce_info
.Lc4O9:
	jmp *-16(%r13)
	.size .Ls4CA_info, .-.Ls4CA_info
.section .text
.align 8
.align 8
	.quad	3
	.long	15
	.long	.Lu51Q_srt-(.Ls4CH_info)+0
.Ls4CH_info:
.Lc4Ob:
	leaq -40(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc4Oc
.Lc4Od:
	addq $72,%r12
	cmpq 856(%r13),%r12
	ja .Lc4Of
.Lc4Oe:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq 24(%rbx),%rcx
	movq 32(%rbx),%rbx
	movq $.Ls4CG_info,-64(%r12)
	movq %rax,-48(%r12)
	movq %rcx,-40(%r12)
	movq %rbx,-32(%r12)
	leaq -64(%r12),%rax
	movq $.Ls4CA_info,-24(%r12)
	movq %rbx,-8(%r12)
	movq %rcx,(%r12)
	leaq -24(%r12),%rbx
	movl $base_GHCziFloat_zdfNumDouble_closure,%r14d
	movq $stg_ap_pp_info,-40(%rbp)
	movq %rbx,-32(%rbp)
	movq %rax,-24(%rbp)
	addq $-40,%rbp
	jmp base_GHCziNum_zp_info
.Lc4Of:
	movq $72,904(%r13)
.Lc4Oc:
	jmp *-16(%r13)
	.size .Ls4CH_info, .-.Ls4CH_info
.section .text
.align 8
.align 8
	.quad	3
	.long	15
	.long	.Lu51Q_srt-(.Ls4CK_info)+0
.Ls4CK_info:
.Lc4Og:
	leaq -40(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc4Oh
.Lc4Oi:
	addq $80,%r12
	cmpq 856(%r13),%r12
	ja .Lc4Ok
.Lc4Oj:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq 24(%rbx),%rcx
	movq 32(%rbx),%rbx
	movq $.Ls4CJ_info,-72(%r12)
	movq %rcx,-56(%r12)
	movq %rax,-48(%r12)
	movq %rbx,-40(%r12)
	leaq -72(%r12),%rdx
	movq $.Ls4CH_info,-32(%r12)
	movq %rax,-16(%r12)
	movq %rcx,-8(%r12)
	movq %rbx,(%r12)
	leaq -32(%r12),%rax
	movl $base_GHCziFloat_zdfNumDouble_closure,%r14d
	movq $stg_ap_pp_info,-40(%rbp)
	movq %rax,-32(%rbp)
	movq %rdx,-24(%rbp)
	addq $-40,%rbp
	jmp base_GHCziNum_zp_info
.Lc4Ok:
	movq $80,904(%r13)
.Lc4Oh:
	jmp *-16(%r13)
	.size .Ls4CK_info, .-.Ls4CK_info
.section .text
.align 8
.align 8
	.quad	4294967301
	.quad	3
	.long	8
	.long	.Lu51R_srt-(.Ls4Cs_info)+0
.Ls4Cs_info:
.Lc4Op:
	leaq -40(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc4Oq
.Lc4Or:
	movq 7(%rbx),%rax
	movq 15(%rbx),%rcx
	movq 23(%rbx),%rdx
	movq $.Lc4Ms_info,-40(%rbp)
	movq %rbx,%rsi
	movq %r14,%rbx
	movq %rcx,-32(%rbp)
	movq %rdx,-24(%rbp)
	movq %rax,-16(%rbp)
	movq %rsi,-8(%rbp)
	addq $-40,%rbp
	testb $7,%bl
	jne .Lc4Ms
.Lc4Mt:
	jmp *(%rbx)
.align 8
	.quad	4
	.long	30
	.long	.Lu51R_srt-(.Lc4Ms_info)+0
.Lc4Ms_info:
.Lc4Ms:
	movq 8(%rbp),%rax
	movq 16(%rbp),%rcx
	movq 24(%rbp),%rdx
	movq 32(%rbp),%rsi
	movq %rbx,%rdi
	andl $7,%edi
	cmpq $1,%rdi
	jne .Lc4On
.Lc4Om:
	movl $ghczmprim_GHCziTypes_ZMZN_closure+1,%ebx
	addq $40,%rbp
	jmp *(%rbp)
.Lc4On:
	addq $136,%r12
	cmpq 856(%r13),%r12
	ja .Lc4Ox
.Lc4Ow:
	movq 6(%rbx),%rdi
	movq 14(%rbx),%rbx
	movq $.Ls4Cx_info,-128(%r12)
	movq %rdx,-112(%r12)
	movq %rdi,-104(%r12)
	movq %rcx,-96(%r12)
	leaq -128(%r12),%rcx
	movq $.Ls4CL_info,-88(%r12)
	movq %rsi,-72(%r12)
	movq %rbx,-64(%r12)
	leaq -88(%r12),%rbx
	movq $.Ls4CK_info,-56(%r12)
	movq %rdx,-40(%r12)
	movq %rcx,-32(%r12)
	movq %rax,-24(%r12)
	leaq -56(%r12),%rax
	movq $ghczmprim_GHCziTypes_ZC_con_info,-16(%r12)
	movq %rax,-8(%r12)
	movq %rbx,(%r12)
	leaq -14(%r12),%rax
	movq %rax,%rbx
	addq $40,%rbp
	jmp *(%rbp)
.Lc4Oq:
	jmp *-8(%r13)
.Lc4Ox:
	movq $136,904(%r13)
	jmp stg_gc_unpt_r1
	.size .Ls4Cs_info, .-.Ls4Cs_info
.section .text
.align 8
.align 8
	.quad	1
	.long	16
	.long	base_GHCziNum_zdfNumInt_closure-(.Ls4CO_info)+0
.Ls4CO_info:
.Lc4OG:
	leaq -40(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc4OH
.Lc4OI:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movl $base_GHCziNum_zdfNumInt_closure,%r14d
	movq $stg_ap_pp_info,-40(%rbp)
	movq %rax,-32(%rbp)
	movq $stg_INTLIKE_closure+273,-24(%rbp)
	addq $-40,%rbp
	jmp base_GHCziNum_zm_info
.Lc4OH:
	jmp *-16(%r13)
	.size .Ls4CO_info, .-.Ls4CO_info
.section .text
.align 8
.align 8
	.quad	1
	.long	16
	.long	.Lu51H_srt-(.Ls4CP_info)+0
.Ls4CP_info:
.Lc4OJ:
	leaq -40(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc4OK
.Lc4OL:
	addq $24,%r12
	cmpq 856(%r13),%r12
	ja .Lc4ON
.Lc4OM:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq $.Ls4CO_info,-16(%r12)
	movq %rax,(%r12)
	leaq -16(%r12),%rax
	movl $base_GHCziEnum_zdfEnumInt_closure,%r14d
	movq $stg_ap_pp_info,-40(%rbp)
	movq $stg_INTLIKE_closure+257,-32(%rbp)
	movq %rax,-24(%rbp)
	addq $-40,%rbp
	jmp base_GHCziEnum_enumFromTo_info
.Lc4ON:
	movq $24,904(%r13)
.Lc4OK:
	jmp *-16(%r13)
	.size .Ls4CP_info, .-.Ls4CP_info
.section .text
.align 8
.align 8
	.quad	4
	.long	15
	.long	.Lu51S_srt-(.Ls4CQ_info)+0
.Ls4CQ_info:
.Lc4OO:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc4OP
.Lc4OQ:
	addq $56,%r12
	cmpq 856(%r13),%r12
	ja .Lc4OS
.Lc4OR:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq 24(%rbx),%rcx
	movq 32(%rbx),%rdx
	movq 40(%rbx),%rbx
	leaq -47(%r12),%rsi
	movq $.Ls4Cs_info,-48(%r12)
	movq %rax,-40(%r12)
	movq %rcx,-32(%r12)
	movq %rdx,-24(%r12)
	movq $.Ls4CP_info,-16(%r12)
	movq %rbx,(%r12)
	leaq -16(%r12),%rax
	movq %rax,%r14
	movq %rsi,%rbx
	addq $-16,%rbp
	jmp .Ls4Cs_info
.Lc4OS:
	movq $56,904(%r13)
.Lc4OP:
	jmp *-16(%r13)
	.size .Ls4CQ_info, .-.Ls4CQ_info
.section .text
.align 8
.align 8
	.quad	4
	.long	15
	.long	.Lu51T_srt-(.Ls4CR_info)+0
.Ls4CR_info:
.Lc4OT:
	leaq -40(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc4OU
.Lc4OV:
	addq $48,%r12
	cmpq 856(%r13),%r12
	ja .Lc4OX
.Lc4OW:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq 24(%rbx),%rcx
	movq 32(%rbx),%rdx
	movq 40(%rbx),%rbx
	movq $.Ls4CQ_info,-40(%r12)
	movq %rax,-24(%r12)
	movq %rcx,-16(%r12)
	movq %rdx,-8(%r12)
	movq %rbx,(%r12)
	leaq -40(%r12),%rax
	movl $base_DataziFoldable_zdfFoldableZMZN_closure,%r14d
	movq $stg_ap_pp_info,-40(%rbp)
	movq $base_GHCziFloat_zdfNumDouble_closure,-32(%rbp)
	movq %rax,-24(%rbp)
	addq $-40,%rbp
	jmp base_DataziFoldable_sum_info
.Lc4OX:
	movq $48,904(%r13)
.Lc4OU:
	jmp *-16(%r13)
	.size .Ls4CR_info, .-.Ls4CR_info
.section .text
.align 8
.align 8
	.quad	1
	.long	16
	.long	base_GHCziFloat_zdfFractionalDouble_closure-(.Ls4Cr_info)+0
.Ls4Cr_info:
.Lc4P3:
	leaq -40(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc4P4
.Lc4P5:
	addq $16,%r12
	cmpq 856(%r13),%r12
	ja .Lc4P7
.Lc4P6:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq $ghczmprim_GHCziTypes_Dzh_con_info,-8(%r12)
	movsd .Ln54q(%rip),%xmm0
	movsd %xmm0,(%r12)
	leaq -7(%r12),%rbx
	movl $base_GHCziFloat_zdfFractionalDouble_closure,%r14d
	movq $stg_ap_pp_info,-40(%rbp)
	movq %rax,-32(%rbp)
	movq %rbx,-24(%rbp)
	addq $-40,%rbp
	jmp base_GHCziReal_zs_info
.Lc4P7:
	movq $16,904(%r13)
.Lc4P4:
	jmp *-16(%r13)
	.size .Ls4Cr_info, .-.Ls4Cr_info
.section .rodata
.align 8
.align 8
.Ln54q:
	.byte	0
	.byte	0
	.byte	0
	.byte	0
	.byte	0
	.byte	0
	.byte	24
	.byte	64
.section .text
.align 8
.align 8
	.quad	1
	.long	16
	.long	.Lu51U_srt-(.Ls4CS_info)+0
.Ls4CS_info:
.Lc4P8:
	leaq -40(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc4P9
.Lc4Pa:
	addq $160,%r12
	cmpq 856(%r13),%r12
	ja .Lc4Pc
.Lc4Pb:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq $.Ls4Ce_info,-152(%r12)
	leaq -151(%r12),%rbx
	movq $ghczmprim_GHCziTypes_Dzh_con_info,-136(%r12)
	xorpd %xmm0,%xmm0
	movsd %xmm0,-128(%r12)
	leaq -135(%r12),%rcx
	movq $.Ls4Ck_info,-120(%r12)
	movq %rax,-104(%r12)
	leaq -120(%r12),%rax
	movq $.Ls4Cm_info,-96(%r12)
	movq %rcx,-80(%r12)
	movq %rax,-72(%r12)
	leaq -96(%r12),%rdx
	movq $.Ls4CR_info,-64(%r12)
	movq %rdx,-48(%r12)
	movq %rbx,-40(%r12)
	movq %rcx,-32(%r12)
	movq %rax,-24(%r12)
	leaq -64(%r12),%rax
	movq $.Ls4Cr_info,-16(%r12)
	movq %rdx,(%r12)
	leaq -16(%r12),%rbx
	movl $base_GHCziFloat_zdfNumDouble_closure,%r14d
	movq $stg_ap_pp_info,-40(%rbp)
	movq %rbx,-32(%rbp)
	movq %rax,-24(%rbp)
	addq $-40,%rbp
	jmp base_GHCziNum_zt_info
.Lc4Pc:
	movq $160,904(%r13)
.Lc4P9:
	jmp *-16(%r13)
	.size .Ls4CS_info, .-.Ls4CS_info
.section .text
.align 8
.align 8
	.quad	1
	.long	16
	.long	.Lu51U_srt-(.Ls4CT_info)+0
.Ls4CT_info:
.Lc4Pe:
	leaq -40(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc4Pf
.Lc4Pg:
	addq $40,%r12
	cmpq 856(%r13),%r12
	ja .Lc4Pi
.Lc4Ph:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq $.Ls4CS_info,-32(%r12)
	movq %rax,-16(%r12)
	leaq -32(%r12),%rax
	movq $ghczmprim_GHCziTypes_Dzh_con_info,-8(%r12)
	movsd .Ln54z(%rip),%xmm0
	movsd %xmm0,(%r12)
	leaq -7(%r12),%rbx
	movl $base_GHCziFloat_zdfNumDouble_closure,%r14d
	movq $stg_ap_pp_info,-40(%rbp)
	movq %rbx,-32(%rbp)
	movq %rax,-24(%rbp)
	addq $-40,%rbp
	jmp base_GHCziNum_zt_info
.Lc4Pi:
	movq $40,904(%r13)
.Lc4Pf:
	jmp *-16(%r13)
	.size .Ls4CT_info, .-.Ls4CT_info
.section .rodata
.align 8
.align 8
.Ln54z:
	.byte	0
	.byte	0
	.byte	0
	.byte	0
	.byte	128
	.byte	132
	.byte	46
	.byte	65
.section .text
.align 8
.align 8
	.quad	1
	.long	16
	.long	.Lu51V_srt-(.Ls4CU_info)+0
.Ls4CU_info:
.Lc4Pj:
	leaq -40(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc4Pk
.Lc4Pl:
	addq $24,%r12
	cmpq 856(%r13),%r12
	ja .Lc4Pn
.Lc4Pm:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq $.Ls4CT_info,-16(%r12)
	movq %rax,(%r12)
	leaq -16(%r12),%rax
	movl $base_GHCziFloat_zdfRealFracDouble_closure,%r14d
	movq $stg_ap_pp_info,-40(%rbp)
	movq $base_GHCziReal_zdfIntegralInt_closure,-32(%rbp)
	movq %rax,-24(%rbp)
	addq $-40,%rbp
	jmp base_GHCziReal_round_info
.Lc4Pn:
	movq $24,904(%r13)
.Lc4Pk:
	jmp *-16(%r13)
	.size .Ls4CU_info, .-.Ls4CU_info
.section .text
.align 8
.align 8
	.quad	1
	.long	16
	.long	.Lu51W_srt-(.Ls4CV_info)+0
.Ls4CV_info:
.Lc4Po:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc4Pp
.Lc4Pq:
	addq $24,%r12
	cmpq 856(%r13),%r12
	ja .Lc4Ps
.Lc4Pr:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq $.Ls4CU_info,-16(%r12)
	movq %rax,(%r12)
	leaq -16(%r12),%rax
	movq %rax,%rsi
	movl $base_GHCziShow_zdfShowInt_closure,%r14d
	movl $base_SystemziIO_print_closure,%ebx
	addq $-16,%rbp
	jmp stg_ap_pp_fast
.Lc4Ps:
	movq $24,904(%r13)
.Lc4Pp:
	jmp *-16(%r13)
	.size .Ls4CV_info, .-.Ls4CV_info
.section .text
.align 8
.align 8
	.quad	2
	.long	18
	.long	.Lu521_srt-(.Ls4C5_info)+0
.Ls4C5_info:
.Lc4Qf:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc4Qg
.Lc4Qh:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq 24(%rbx),%rbx
	movq %rbx,%r14
	movq %rax,%rbx
	addq $-16,%rbp
	jmp .Ls4Bs_info
.Lc4Qg:
	jmp *-16(%r13)
	.size .Ls4C5_info, .-.Ls4C5_info
.section .text
.align 8
.align 8
	.quad	2
	.long	18
	.long	.Lu51Y_srt-(.Ls4By_info)+0
.Ls4By_info:
.Lc4QH:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc4QI
.Lc4QJ:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq 24(%rbx),%rbx
	movq %rbx,%rdi
	movl $base_GHCziReal_zdfIntegralInt_closure,%esi
	movl $base_GHCziFloat_zdfFractionalDouble_closure,%r14d
	movq %rax,%rbx
	addq $-16,%rbp
	jmp .Ls4Bd_info
.Lc4QI:
	jmp *-16(%r13)
	.size .Ls4By_info, .-.Ls4By_info
.section .text
.align 8
.align 8
	.quad	2
	.long	18
	.long	.Lu51Z_srt-(.Ls4Bx_info)+0
.Ls4Bx_info:
.Lc4QK:
	leaq -40(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc4QL
.Lc4QM:
	addq $48,%r12
	cmpq 856(%r13),%r12
	ja .Lc4QO
.Lc4QN:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq 24(%rbx),%rbx
	movq $ghczmprim_GHCziTypes_Dzh_con_info,-40(%r12)
	movsd .Ln54Q(%rip),%xmm0
	movsd %xmm0,-32(%r12)
	leaq -39(%r12),%rcx
	movq $.Ls4By_info,-24(%r12)
	movq %rax,-8(%r12)
	movq %rbx,(%r12)
	leaq -24(%r12),%rax
	movl $base_GHCziFloat_zdfNumDouble_closure,%r14d
	movq $stg_ap_pp_info,-40(%rbp)
	movq %rax,-32(%rbp)
	movq %rcx,-24(%rbp)
	addq $-40,%rbp
	jmp base_GHCziNum_zm_info
.Lc4QO:
	movq $48,904(%r13)
.Lc4QL:
	jmp *-16(%r13)
	.size .Ls4Bx_info, .-.Ls4Bx_info
.section .rodata
.align 8
.align 8
.Ln54Q:
	.byte	0
	.byte	0
	.byte	0
	.byte	0
	.byte	0
	.byte	0
	.byte	0
	.byte	64
.section .text
.align 8
.align 8
	.quad	2
	.long	18
	.long	.Lu51Y_srt-(.Ls4BB_info)+0
.Ls4BB_info:
.Lc4QW:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc4QX
.Lc4QY:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq 24(%rbx),%rbx
	movq %rbx,%rdi
	movl $base_GHCziReal_zdfIntegralInt_closure,%esi
	movl $base_GHCziFloat_zdfFractionalDouble_closure,%r14d
	movq %rax,%rbx
	addq $-16,%rbp
	jmp .Ls4Bd_info
.Lc4QX:
	jmp *-16(%r13)
	.size .Ls4BB_info, .-.Ls4BB_info
.section .text
.align 8
.align 8
	.quad	2
	.long	18
	.long	.Lu51Z_srt-(.Ls4BA_info)+0
.Ls4BA_info:
.Lc4QZ:
	leaq -40(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc4R0
.Lc4R1:
	addq $48,%r12
	cmpq 856(%r13),%r12
	ja .Lc4R3
.Lc4R2:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq 24(%rbx),%rbx
	movq $ghczmprim_GHCziTypes_Dzh_con_info,-40(%r12)
	movsd .Ln54Y(%rip),%xmm0
	movsd %xmm0,-32(%r12)
	leaq -39(%r12),%rcx
	movq $.Ls4BB_info,-24(%r12)
	movq %rax,-8(%r12)
	movq %rbx,(%r12)
	leaq -24(%r12),%rax
	movl $base_GHCziFloat_zdfNumDouble_closure,%r14d
	movq $stg_ap_pp_info,-40(%rbp)
	movq %rax,-32(%rbp)
	movq %rcx,-24(%rbp)
	addq $-40,%rbp
	jmp base_GHCziNum_zm_info
.Lc4R3:
	movq $48,904(%r13)
.Lc4R0:
	jmp *-16(%r13)
	.size .Ls4BA_info, .-.Ls4BA_info
.section .rodata
.align 8
.align 8
.Ln54Y:
	.byte	0
	.byte	0
	.byte	0
	.byte	0
	.byte	0
	.byte	0
	.byte	248
	.byte	63
.section .text
.align 8
.align 8
	.quad	1
	.long	16
	.long	base_GHCziFloat_zdfNumDouble_closure-(.Ls4BL_info)+0
.Ls4BL_info:
.Lc4Rf:
	leaq -40(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc4Rg
.Lc4Rh:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movl $base_GHCziFloat_zdfNumDouble_closure,%r14d
	movq $stg_ap_pp_info,-40(%rbp)
	movq %rax,-32(%rbp)
	movq %rax,-24(%rbp)
	addq $-40,%rbp
	jmp base_GHCziNum_zt_info
.Lc4Rg:
	jmp *-16(%r13)
	.size .Ls4BL_info, .-.Ls4BL_info
.section .text
.align 8
.align 8
	.quad	1
	.long	16
	.long	base_GHCziFloat_zdfNumDouble_closure-(.Ls4BK_info)+0
.Ls4BK_info:
.Lc4Rm:
	leaq -40(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc4Rn
.Lc4Ro:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movl $base_GHCziFloat_zdfNumDouble_closure,%r14d
	movq $stg_ap_pp_info,-40(%rbp)
	movq %rax,-32(%rbp)
	movq %rax,-24(%rbp)
	addq $-40,%rbp
	jmp base_GHCziNum_zt_info
.Lc4Rn:
	jmp *-16(%r13)
	.size .Ls4BK_info, .-.Ls4BK_info
.section .text
.align 8
.align 8
	.quad	2
	.long	18
	.long	base_GHCziFloat_zdfNumDouble_closure-(.Ls4BM_info)+0
.Ls4BM_info:
.Lc4Rp:
	leaq -40(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc4Rq
.Lc4Rr:
	addq $48,%r12
	cmpq 856(%r13),%r12
	ja .Lc4Rt
.Lc4Rs:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq 24(%rbx),%rbx
	movq $.Ls4BL_info,-40(%r12)
	movq %rbx,-24(%r12)
	leaq -40(%r12),%rbx
	movq $.Ls4BK_info,-16(%r12)
	movq %rax,(%r12)
	leaq -16(%r12),%rax
	movl $base_GHCziFloat_zdfNumDouble_closure,%r14d
	movq $stg_ap_pp_info,-40(%rbp)
	movq %rax,-32(%rbp)
	movq %rbx,-24(%rbp)
	addq $-40,%rbp
	jmp base_GHCziNum_zp_info
.Lc4Rt:
	movq $48,904(%r13)
.Lc4Rq:
	jmp *-16(%r13)
	.size .Ls4BM_info, .-.Ls4BM_info
.section .text
.align 8
.align 8
	.quad	2
	.long	18
	.long	.Lu51M_srt-(.Ls4BO_info)+0
.Ls4BO_info:
.Lc4Ru:
	leaq -40(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc4Rv
.Lc4Rw:
	addq $48,%r12
	cmpq 856(%r13),%r12
	ja .Lc4Ry
.Lc4Rx:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq 24(%rbx),%rbx
	movq $ghczmprim_GHCziTypes_Dzh_con_info,-40(%r12)
	movsd .Ln55c(%rip),%xmm0
	movsd %xmm0,-32(%r12)
	leaq -39(%r12),%rcx
	movq $.Ls4BM_info,-24(%r12)
	movq %rax,-8(%r12)
	movq %rbx,(%r12)
	leaq -24(%r12),%rax
	movl $ghczmprim_GHCziClasses_zdfOrdDouble_closure,%r14d
	movq $stg_ap_pp_info,-40(%rbp)
	movq %rax,-32(%rbp)
	movq %rcx,-24(%rbp)
	addq $-40,%rbp
	jmp ghczmprim_GHCziClasses_zg_info
.Lc4Ry:
	movq $48,904(%r13)
.Lc4Rv:
	jmp *-16(%r13)
	.size .Ls4BO_info, .-.Ls4BO_info
.section .rodata
.align 8
.align 8
.Ln55c:
	.byte	0
	.byte	0
	.byte	0
	.byte	0
	.byte	0
	.byte	0
	.byte	16
	.byte	64
.section .text
.align 8
.align 8
	.quad	0
	.long	15
	.long	base_GHCziNum_zdfNumInt_closure-(.Ls4BI_info)+0
.Ls4BI_info:
.Lc4RG:
	leaq -32(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc4RH
.Lc4RI:
	addq $16,%r12
	cmpq 856(%r13),%r12
	ja .Lc4RK
.Lc4RJ:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq $ghczmbignum_GHCziNumziInteger_IS_con_info,-8(%r12)
	movq $200,(%r12)
	leaq -7(%r12),%rax
	movl $base_GHCziNum_zdfNumInt_closure,%r14d
	movq $stg_ap_p_info,-32(%rbp)
	movq %rax,-24(%rbp)
	addq $-32,%rbp
	jmp base_GHCziNum_fromInteger_info
.Lc4RK:
	movq $16,904(%r13)
.Lc4RH:
	jmp *-16(%r13)
	.size .Ls4BI_info, .-.Ls4BI_info
.section .text
.align 8
.align 8
	.quad	1
	.long	16
	.long	.Lu51L_srt-(.Ls4BJ_info)+0
.Ls4BJ_info:
.Lc4RL:
	leaq -40(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc4RM
.Lc4RN:
	addq $16,%r12
	cmpq 856(%r13),%r12
	ja .Lc4RP
.Lc4RO:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq $.Ls4BI_info,-8(%r12)
	leaq -8(%r12),%rbx
	movl $ghczmprim_GHCziClasses_zdfEqInt_closure,%r14d
	movq $stg_ap_pp_info,-40(%rbp)
	movq %rax,-32(%rbp)
	movq %rbx,-24(%rbp)
	addq $-40,%rbp
	jmp ghczmprim_GHCziClasses_zeze_info
.Lc4RP:
	movq $16,904(%r13)
.Lc4RM:
	jmp *-16(%r13)
	.size .Ls4BJ_info, .-.Ls4BJ_info
.section .text
.align 8
.align 8
	.quad	1
	.long	16
	.long	base_GHCziFloat_zdfNumDouble_closure-(.Ls4BY_info)+0
.Ls4BY_info:
.Lc4S1:
	leaq -40(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc4S2
.Lc4S3:
	addq $16,%r12
	cmpq 856(%r13),%r12
	ja .Lc4S5
.Lc4S4:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq $ghczmprim_GHCziTypes_Dzh_con_info,-8(%r12)
	movsd .Ln55n(%rip),%xmm0
	movsd %xmm0,(%r12)
	leaq -7(%r12),%rbx
	movl $base_GHCziFloat_zdfNumDouble_closure,%r14d
	movq $stg_ap_pp_info,-40(%rbp)
	movq %rbx,-32(%rbp)
	movq %rax,-24(%rbp)
	addq $-40,%rbp
	jmp base_GHCziNum_zt_info
.Lc4S5:
	movq $16,904(%r13)
.Lc4S2:
	jmp *-16(%r13)
	.size .Ls4BY_info, .-.Ls4BY_info
.section .rodata
.align 8
.align 8
.Ln55n:
	.byte	0
	.byte	0
	.byte	0
	.byte	0
	.byte	0
	.byte	0
	.byte	0
	.byte	64
.section .text
.align 8
.align 8
	.quad	2
	.long	18
	.long	base_GHCziFloat_zdfNumDouble_closure-(.Ls4BZ_info)+0
.Ls4BZ_info:
.Lc4S6:
	leaq -40(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc4S7
.Lc4S8:
	addq $24,%r12
	cmpq 856(%r13),%r12
	ja .Lc4Sa
.Lc4S9:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq 24(%rbx),%rbx
	movq $.Ls4BY_info,-16(%r12)
	movq %rax,(%r12)
	leaq -16(%r12),%rax
	movl $base_GHCziFloat_zdfNumDouble_closure,%r14d
	movq $stg_ap_pp_info,-40(%rbp)
	movq %rax,-32(%rbp)
	movq %rbx,-24(%rbp)
	addq $-40,%rbp
	jmp base_GHCziNum_zt_info
.Lc4Sa:
	movq $24,904(%r13)
.Lc4S7:
	jmp *-16(%r13)
	.size .Ls4BZ_info, .-.Ls4BZ_info
.section .text
.align 8
.align 8
	.quad	3
	.long	15
	.long	base_GHCziFloat_zdfNumDouble_closure-(.Ls4C0_info)+0
.Ls4C0_info:
.Lc4Sb:
	leaq -40(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc4Sc
.Lc4Sd:
	addq $32,%r12
	cmpq 856(%r13),%r12
	ja .Lc4Sf
.Lc4Se:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq 24(%rbx),%rcx
	movq 32(%rbx),%rbx
	movq $.Ls4BZ_info,-24(%r12)
	movq %rax,-8(%r12)
	movq %rcx,(%r12)
	leaq -24(%r12),%rax
	movl $base_GHCziFloat_zdfNumDouble_closure,%r14d
	movq $stg_ap_pp_info,-40(%rbp)
	movq %rax,-32(%rbp)
	movq %rbx,-24(%rbp)
	addq $-40,%rbp
	jmp base_GHCziNum_zp_info
.Lc4Sf:
	movq $32,904(%r13)
.Lc4Sc:
	jmp *-16(%r13)
	.size .Ls4C0_info, .-.Ls4C0_info
.section .text
.align 8
.align 8
	.quad	1
	.long	16
	.long	base_GHCziFloat_zdfNumDouble_closure-(.Ls4BU_info)+0
.Ls4BU_info:
.Lc4Sq:
	leaq -40(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc4Sr
.Lc4Ss:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movl $base_GHCziFloat_zdfNumDouble_closure,%r14d
	movq $stg_ap_pp_info,-40(%rbp)
	movq %rax,-32(%rbp)
	movq %rax,-24(%rbp)
	addq $-40,%rbp
	jmp base_GHCziNum_zt_info
.Lc4Sr:
	jmp *-16(%r13)
	.size .Ls4BU_info, .-.Ls4BU_info
.section .text
.align 8
.align 8
	.quad	1
	.long	16
	.long	base_GHCziFloat_zdfNumDouble_closure-(.Ls4BT_info)+0
.Ls4BT_info:
.Lc4Sx:
	leaq -40(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc4Sy
.Lc4Sz:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movl $base_GHCziFloat_zdfNumDouble_closure,%r14d
	movq $stg_ap_pp_info,-40(%rbp)
	movq %rax,-32(%rbp)
	movq %rax,-24(%rbp)
	addq $-40,%rbp
	jmp base_GHCziNum_zt_info
.Lc4Sy:
	jmp *-16(%r13)
	.size .Ls4BT_info, .-.Ls4BT_info
.section .text
.align 8
.align 8
	.quad	2
	.long	18
	.long	base_GHCziFloat_zdfNumDouble_closure-(.Ls4BV_info)+0
.Ls4BV_info:
.Lc4SA:
	leaq -40(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc4SB
.Lc4SC:
	addq $48,%r12
	cmpq 856(%r13),%r12
	ja .Lc4SE
.Lc4SD:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq 24(%rbx),%rbx
	movq $.Ls4BU_info,-40(%r12)
	movq %rbx,-24(%r12)
	leaq -40(%r12),%rbx
	movq $.Ls4BT_info,-16(%r12)
	movq %rax,(%r12)
	leaq -16(%r12),%rax
	movl $base_GHCziFloat_zdfNumDouble_closure,%r14d
	movq $stg_ap_pp_info,-40(%rbp)
	movq %rax,-32(%rbp)
	movq %rbx,-24(%rbp)
	addq $-40,%rbp
	jmp base_GHCziNum_zm_info
.Lc4SE:
	movq $48,904(%r13)
.Lc4SB:
	jmp *-16(%r13)
	.size .Ls4BV_info, .-.Ls4BV_info
.section .text
.align 8
.align 8
	.quad	3
	.long	15
	.long	base_GHCziFloat_zdfNumDouble_closure-(.Ls4BW_info)+0
.Ls4BW_info:
.Lc4SF:
	leaq -40(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc4SG
.Lc4SH:
	addq $32,%r12
	cmpq 856(%r13),%r12
	ja .Lc4SJ
.Lc4SI:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq 24(%rbx),%rcx
	movq 32(%rbx),%rbx
	movq $.Ls4BV_info,-24(%r12)
	movq %rax,-8(%r12)
	movq %rcx,(%r12)
	leaq -24(%r12),%rax
	movl $base_GHCziFloat_zdfNumDouble_closure,%r14d
	movq $stg_ap_pp_info,-40(%rbp)
	movq %rax,-32(%rbp)
	movq %rbx,-24(%rbp)
	addq $-40,%rbp
	jmp base_GHCziNum_zp_info
.Lc4SJ:
	movq $32,904(%r13)
.Lc4SG:
	jmp *-16(%r13)
	.size .Ls4BW_info, .-.Ls4BW_info
.section .text
.align 8
.align 8
	.quad	0
	.long	15
	.long	base_GHCziNum_zdfNumInt_closure-(.Ls4BR_info)+0
.Ls4BR_info:
.Lc4SS:
	leaq -32(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc4ST
.Lc4SU:
	addq $16,%r12
	cmpq 856(%r13),%r12
	ja .Lc4SW
.Lc4SV:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq $ghczmbignum_GHCziNumziInteger_IS_con_info,-8(%r12)
	movq $1,(%r12)
	leaq -7(%r12),%rax
	movl $base_GHCziNum_zdfNumInt_closure,%r14d
	movq $stg_ap_p_info,-32(%rbp)
	movq %rax,-24(%rbp)
	addq $-32,%rbp
	jmp base_GHCziNum_fromInteger_info
.Lc4SW:
	movq $16,904(%r13)
.Lc4ST:
	jmp *-16(%r13)
	.size .Ls4BR_info, .-.Ls4BR_info
.section .text
.align 8
.align 8
	.quad	1
	.long	16
	.long	base_GHCziNum_zdfNumInt_closure-(.Ls4BS_info)+0
.Ls4BS_info:
.Lc4SX:
	leaq -40(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc4SY
.Lc4SZ:
	addq $16,%r12
	cmpq 856(%r13),%r12
	ja .Lc4T1
.Lc4T0:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq $.Ls4BR_info,-8(%r12)
	leaq -8(%r12),%rbx
	movl $base_GHCziNum_zdfNumInt_closure,%r14d
	movq $stg_ap_pp_info,-40(%rbp)
	movq %rax,-32(%rbp)
	movq %rbx,-24(%rbp)
	addq $-40,%rbp
	jmp base_GHCziNum_zp_info
.Lc4T1:
	movq $16,904(%r13)
.Lc4SY:
	jmp *-16(%r13)
	.size .Ls4BS_info, .-.Ls4BS_info
.section .text
.align 8
.align 8
	.quad	3
	.long	15
	.long	.Lu520_srt-(.Ls4C4_info)+0
.Ls4C4_info:
.Lc4T2:
	leaq -64(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc4T3
.Lc4T4:
	addq $96,%r12
	cmpq 856(%r13),%r12
	ja .Lc4T6
.Lc4T5:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq 24(%rbx),%rcx
	movq 32(%rbx),%rbx
	movq $.Ls4Bx_info,-88(%r12)
	movq %rax,-72(%r12)
	movq %rbx,-64(%r12)
	leaq -88(%r12),%rbx
	movq $.Ls4BA_info,-56(%r12)
	movq %rax,-40(%r12)
	movq %rcx,-32(%r12)
	leaq -56(%r12),%rcx
	movq $ghczmprim_GHCziTypes_Dzh_con_info,-24(%r12)
	xorpd %xmm0,%xmm0
	movsd %xmm0,-16(%r12)
	leaq -23(%r12),%rax
	movq $ghczmprim_GHCziTypes_Dzh_con_info,-8(%r12)
	xorpd %xmm0,%xmm0
	movsd %xmm0,(%r12)
	leaq -7(%r12),%rdx
	movl $stg_INTLIKE_closure+257,%esi
.Ln55W:
	movq %rsi,64(%rsp)
	movq %rdx,%rsi
	movq 64(%rsp),%rdx
	movq %rbx,72(%rsp)
	movq %rax,%rbx
	movq 72(%rsp),%rax
.Lc4Ql:
	addq $56,%r12
	cmpq 856(%r13),%r12
	ja .Lc4T9
.Lc4T8:
	movq $.Ls4BO_info,-48(%r12)
	movq %rsi,-32(%r12)
	movq %rbx,-24(%r12)
	leaq -48(%r12),%rdi
	movq $.Ls4BJ_info,-16(%r12)
	movq %rdx,(%r12)
	leaq -16(%r12),%r8
	movq $.Lc4Qr_info,-64(%rbp)
	movq %rsi,%r9
	movq %rdi,%rsi
	movq %r8,%r14
	movq %rbx,%rdi
	movl $ghczmprim_GHCziClasses_zbzb_closure,%ebx
	movq %rax,-56(%rbp)
	movq %rcx,-48(%rbp)
	movq %rdx,-40(%rbp)
	movq %r9,-32(%rbp)
	movq %rdi,-24(%rbp)
	addq $-64,%rbp
	jmp stg_ap_pp_fast
.align 8
	.quad	2
	.long	30
	.long	.Lu51N_srt-(.Lc4Qk_info)+0
.Lc4Qk_info:
.Lc4Qk:
	movq 8(%rbp),%rax
	movq 16(%rbp),%rcx
.Lu4Tk:
	addq $40,%rbp
.Ln55V:
	movq %rbx,%rdx
	movq %rsi,%rbx
	movq %r14,%rsi
	jmp .Lc4Ql
.align 8
	.quad	5
	.long	30
	.long	.Lu51N_srt-(.Lc4Qr_info)+0
.Lc4Qr_info:
.Lc4Qr:
	movq 8(%rbp),%rax
	movq 16(%rbp),%rcx
	movq 24(%rbp),%rdx
	movq 32(%rbp),%r14
	movq 40(%rbp),%rsi
	movq %rbx,%rdi
	andl $7,%edi
	cmpq $1,%rdi
	jne .Lc4Ti
.Lc4Tb:
	addq $104,%r12
	cmpq 856(%r13),%r12
	ja .Lc4Te
.Lc4Td:
	movq $.Ls4C0_info,-96(%r12)
	movq %r14,-80(%r12)
	movq %rsi,-72(%r12)
	movq %rcx,-64(%r12)
	leaq -96(%r12),%rbx
	movq $.Ls4BW_info,-56(%r12)
	movq %r14,-40(%r12)
	movq %rsi,-32(%r12)
	movq %rax,-24(%r12)
	leaq -56(%r12),%rsi
	movq $.Ls4BS_info,-16(%r12)
	movq %rdx,(%r12)
	leaq -16(%r12),%rdx
.Lu4Tl:
	addq $64,%rbp
	jmp .Lc4Ql
.Lc4T6:
	movq $96,904(%r13)
.Lc4T3:
	jmp *-16(%r13)
.Lc4T9:
	movq $56,904(%r13)
	movq $.Lc4Qk_info,-40(%rbp)
	movq %rsi,%rdi
	movq %rbx,%rsi
	movq %rdi,%r14
	movq %rdx,%rbx
	movq %rax,-32(%rbp)
	movq %rcx,-24(%rbp)
	addq $-40,%rbp
	jmp stg_gc_ppp
.Lc4Te:
	movq $104,904(%r13)
	jmp stg_gc_unpt_r1
.Lc4Ti:
	movq %rdx,%rbx
	andq $-8,%rbx
	addq $48,%rbp
	jmp *(%rbx)
	.size .Ls4C4_info, .-.Ls4C4_info
.section .text
.align 8
.align 8
	.quad	4294967301
	.quad	4
	.long	8
	.long	.Lu521_srt-(.Ls4Bs_info)+0
.Ls4Bs_info:
.Lc4Tq:
	leaq -48(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc4Tr
.Lc4Ts:
	movq 7(%rbx),%rax
	movq 15(%rbx),%rcx
	movq 23(%rbx),%rdx
	movq 31(%rbx),%rsi
	movq $.Lc4PV_info,-48(%rbp)
	movq %rbx,%rdi
	movq %r14,%rbx
	movq %rax,-40(%rbp)
	movq %rdx,-32(%rbp)
	movq %rcx,-24(%rbp)
	movq %rsi,-16(%rbp)
	movq %rdi,-8(%rbp)
	addq $-48,%rbp
	testb $7,%bl
	jne .Lc4PV
.Lc4PW:
	jmp *(%rbx)
.align 8
	.quad	5
	.long	30
	.long	.Lu521_srt-(.Lc4PV_info)+0
.Lc4PV_info:
.Lc4PV:
	movq 8(%rbp),%rax
	movq 16(%rbp),%rcx
	movq 24(%rbp),%rdx
	movq 32(%rbp),%rsi
	movq 40(%rbp),%rdi
	movq %rbx,%r8
	andl $7,%r8d
	cmpq $1,%r8
	jne .Lc4To
.Lc4Tn:
	movq %rsi,%r14
	movq %rcx,%rbx
	addq $48,%rbp
	jmp .Ls4Bn_info
.Lc4To:
	addq $96,%r12
	cmpq 856(%r13),%r12
	ja .Lc4Ty
.Lc4Tx:
	movq 6(%rbx),%rcx
	movq 14(%rbx),%rbx
	movq $.Ls4C5_info,-88(%r12)
	movq %rdi,-72(%r12)
	movq %rbx,-64(%r12)
	leaq -88(%r12),%rbx
	movq $.Ls4C4_info,-56(%r12)
	movq %rax,-40(%r12)
	movq %rcx,-32(%r12)
	movq %rdx,-24(%r12)
	leaq -56(%r12),%rax
	movq $ghczmprim_GHCziTypes_ZC_con_info,-16(%r12)
	movq %rax,-8(%r12)
	movq %rbx,(%r12)
	leaq -14(%r12),%rax
	movq %rax,%rbx
	addq $48,%rbp
	jmp *(%rbp)
.Lc4Tr:
	jmp *-8(%r13)
.Lc4Ty:
	movq $96,904(%r13)
	jmp stg_gc_unpt_r1
	.size .Ls4Bs_info, .-.Ls4Bs_info
.section .text
.align 8
.align 8
	.quad	1
	.long	16
	.long	base_GHCziEnum_zdfEnumInt_closure-(.Ls4C7_info)+0
.Ls4C7_info:
.Lc4TD:
	leaq -40(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc4TE
.Lc4TF:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movl $base_GHCziEnum_zdfEnumInt_closure,%r14d
	movq $stg_ap_pp_info,-40(%rbp)
	movq $stg_INTLIKE_closure+273,-32(%rbp)
	movq %rax,-24(%rbp)
	addq $-40,%rbp
	jmp base_GHCziEnum_enumFromTo_info
.Lc4TE:
	jmp *-16(%r13)
	.size .Ls4C7_info, .-.Ls4C7_info
.section .text
.align 8
.align 8
	.quad	4294967301
	.quad	2
	.long	11
	.long	.Lu521_srt-(.Ls4Bn_info)+0
.Ls4Bn_info:
.Lc4TK:
	leaq -32(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc4TL
.Lc4TM:
	movq 7(%rbx),%rax
	movq 15(%rbx),%rcx
	movq $.Lc4PK_info,-32(%rbp)
	movq %rbx,%rdx
	movq %r14,%rbx
	movq %rcx,-24(%rbp)
	movq %rax,-16(%rbp)
	movq %rdx,-8(%rbp)
	addq $-32,%rbp
	testb $7,%bl
	jne .Lc4PK
.Lc4PL:
	jmp *(%rbx)
.align 8
	.quad	3
	.long	30
	.long	.Lu521_srt-(.Lc4PK_info)+0
.Lc4PK_info:
.Lc4PK:
	movq 8(%rbp),%rax
	movq 16(%rbp),%rcx
	movq 24(%rbp),%rdx
	movq %rbx,%rsi
	andl $7,%esi
	cmpq $1,%rsi
	jne .Lc4TI
.Lc4TH:
	movl $ghczmprim_GHCziTypes_ZMZN_closure+1,%ebx
	addq $32,%rbp
	jmp *(%rbp)
.Lc4TI:
	addq $64,%r12
	cmpq 856(%r13),%r12
	ja .Lc4TR
.Lc4TQ:
	movq 6(%rbx),%rsi
	movq 14(%rbx),%rbx
	leaq -55(%r12),%rdi
	movq $.Ls4Bs_info,-56(%r12)
	movq %rcx,-48(%r12)
	movq %rsi,-40(%r12)
	movq %rdx,-32(%r12)
	movq %rbx,-24(%r12)
	movq $.Ls4C7_info,-16(%r12)
	movq %rax,(%r12)
	leaq -16(%r12),%rax
	movq %rax,%r14
	movq %rdi,%rbx
	addq $32,%rbp
	jmp .Ls4Bs_info
.Lc4TL:
	jmp *-8(%r13)
.Lc4TR:
	movq $64,904(%r13)
	jmp stg_gc_unpt_r1
	.size .Ls4Bn_info, .-.Ls4Bn_info
.section .text
.align 8
.align 8
	.quad	1
	.long	16
	.long	base_GHCziEnum_zdfEnumInt_closure-(.Ls4C9_info)+0
.Ls4C9_info:
.Lc4TW:
	leaq -40(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc4TX
.Lc4TY:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movl $base_GHCziEnum_zdfEnumInt_closure,%r14d
	movq $stg_ap_pp_info,-40(%rbp)
	movq $stg_INTLIKE_closure+273,-32(%rbp)
	movq %rax,-24(%rbp)
	addq $-40,%rbp
	jmp base_GHCziEnum_enumFromTo_info
.Lc4TX:
	jmp *-16(%r13)
	.size .Ls4C9_info, .-.Ls4C9_info
.section .text
.align 8
.align 8
	.quad	2
	.long	18
	.long	.Lu521_srt-(.Ls4Ca_info)+0
.Ls4Ca_info:
.Lc4TZ:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc4U0
.Lc4U1:
	addq $48,%r12
	cmpq 856(%r13),%r12
	ja .Lc4U3
.Lc4U2:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq 24(%rbx),%rbx
	leaq -39(%r12),%rcx
	movq $.Ls4Bn_info,-40(%r12)
	movq %rax,-32(%r12)
	movq %rbx,-24(%r12)
	movq $.Ls4C9_info,-16(%r12)
	movq %rbx,(%r12)
	leaq -16(%r12),%rax
	movq %rax,%r14
	movq %rcx,%rbx
	addq $-16,%rbp
	jmp .Ls4Bn_info
.Lc4U3:
	movq $48,904(%r13)
.Lc4U0:
	jmp *-16(%r13)
	.size .Ls4Ca_info, .-.Ls4Ca_info
.section .text
.align 8
.align 8
	.quad	2
	.long	18
	.long	.Lu522_srt-(.Ls4Cb_info)+0
.Ls4Cb_info:
.Lc4U4:
	leaq -40(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc4U5
.Lc4U6:
	addq $32,%r12
	cmpq 856(%r13),%r12
	ja .Lc4U8
.Lc4U7:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq 24(%rbx),%rbx
	movq $.Ls4Ca_info,-24(%r12)
	movq %rax,-8(%r12)
	movq %rbx,(%r12)
	leaq -24(%r12),%rax
	movl $base_DataziFoldable_zdfFoldableZMZN_closure,%r14d
	movq $stg_ap_pp_info,-40(%rbp)
	movq $base_GHCziNum_zdfNumInt_closure,-32(%rbp)
	movq %rax,-24(%rbp)
	addq $-40,%rbp
	jmp base_DataziFoldable_sum_info
.Lc4U8:
	movq $32,904(%r13)
.Lc4U5:
	jmp *-16(%r13)
	.size .Ls4Cb_info, .-.Ls4Cb_info
.section .text
.align 8
.align 8
	.quad	2
	.long	18
	.long	.Lu523_srt-(.Ls4Cc_info)+0
.Ls4Cc_info:
.Lc4U9:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc4Ua
.Lc4Ub:
	addq $32,%r12
	cmpq 856(%r13),%r12
	ja .Lc4Ud
.Lc4Uc:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq 24(%rbx),%rbx
	movq $.Ls4Cb_info,-24(%r12)
	movq %rax,-8(%r12)
	movq %rbx,(%r12)
	leaq -24(%r12),%rax
	movq %rax,%rsi
	movl $base_GHCziShow_zdfShowInt_closure,%r14d
	movl $base_SystemziIO_print_closure,%ebx
	addq $-16,%rbp
	jmp stg_ap_pp_fast
.Lc4Ud:
	movq $32,904(%r13)
.Lc4Ua:
	jmp *-16(%r13)
	.size .Ls4Cc_info, .-.Ls4Cc_info
.section .text
.align 8
.align 8
	.quad	1
	.long	16
	.long	.Lu524_srt-(.Ls4CW_info)+0
.Ls4CW_info:
.Lc4Ue:
	leaq -40(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc4Uf
.Lc4Ug:
	addq $72,%r12
	cmpq 856(%r13),%r12
	ja .Lc4Ui
.Lc4Uh:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq $.Ls4Bd_info,-64(%r12)
	movq %rax,-56(%r12)
	leaq -61(%r12),%rbx
	movq $.Ls4CV_info,-48(%r12)
	movq %rax,-32(%r12)
	leaq -48(%r12),%rcx
	movq $.Ls4Cc_info,-24(%r12)
	movq %rbx,-8(%r12)
	movq %rax,(%r12)
	leaq -24(%r12),%rax
	movl $base_GHCziBase_zdfMonadIO_closure,%r14d
	movq $stg_ap_pp_info,-40(%rbp)
	movq %rax,-32(%rbp)
	movq %rcx,-24(%rbp)
	addq $-40,%rbp
	jmp base_GHCziBase_zgzg_info
.Lc4Ui:
	movq $72,904(%r13)
.Lc4Uf:
	jmp *-16(%r13)
	.size .Ls4CW_info, .-.Ls4CW_info
.section .text
.align 8
.align 8
	.quad	1
	.long	16
	.long	base_GHCziNum_zdfNumInt_closure-(.Ls4A6_info)+0
.Ls4A6_info:
.Lc4UE:
	leaq -40(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc4UF
.Lc4UG:
	addq $16,%r12
	cmpq 856(%r13),%r12
	ja .Lc4UI
.Lc4UH:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq $ghczmprim_GHCziTypes_Izh_con_info,-8(%r12)
	movq $1000,(%r12)
	leaq -7(%r12),%rbx
	movl $base_GHCziNum_zdfNumInt_closure,%r14d
	movq $stg_ap_pp_info,-40(%rbp)
	movq %rax,-32(%rbp)
	movq %rbx,-24(%rbp)
	addq $-40,%rbp
	jmp base_GHCziNum_zt_info
.Lc4UI:
	movq $16,904(%r13)
.Lc4UF:
	jmp *-16(%r13)
	.size .Ls4A6_info, .-.Ls4A6_info
.section .text
.align 8
.align 8
	.quad	1
	.long	16
	.long	.Lu51H_srt-(.Ls4A7_info)+0
.Ls4A7_info:
.Lc4UJ:
	leaq -40(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc4UK
.Lc4UL:
	addq $24,%r12
	cmpq 856(%r13),%r12
	ja .Lc4UN
.Lc4UM:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq $.Ls4A6_info,-16(%r12)
	movq %rax,(%r12)
	leaq -16(%r12),%rax
	movl $base_GHCziEnum_zdfEnumInt_closure,%r14d
	movq $stg_ap_pp_info,-40(%rbp)
	movq $stg_INTLIKE_closure+273,-32(%rbp)
	movq %rax,-24(%rbp)
	addq $-40,%rbp
	jmp base_GHCziEnum_enumFromTo_info
.Lc4UN:
	movq $24,904(%r13)
.Lc4UK:
	jmp *-16(%r13)
	.size .Ls4A7_info, .-.Ls4A7_info
.section .text
.align 8
.align 8
	.quad	2
	.long	18
	.long	.Lr48Z_closure-(.Ls4z9_info)+0
.Ls4z9_info:
.Lc4Vj:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc4Vk
.Lc4Vl:
	addq $48,%r12
	cmpq 856(%r13),%r12
	ja .Lc4Vn
.Lc4Vm:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq 24(%rbx),%rbx
	movq $stg_sel_0_upd_info,-40(%r12)
	movq %rbx,-24(%r12)
	leaq -40(%r12),%rbx
	movq $stg_sel_0_upd_info,-16(%r12)
	movq %rax,(%r12)
	leaq -16(%r12),%rax
	movq %rbx,%rsi
	movq %rax,%r14
	addq $-16,%rbp
	jmp .Lr48Z_info
.Lc4Vn:
	movq $48,904(%r13)
.Lc4Vk:
	jmp *-16(%r13)
	.size .Ls4z9_info, .-.Ls4z9_info
.section .text
.align 8
.align 8
	.quad	1
	.long	16
	.long	.Lr491_closure-(.Ls4zk_info)+0
.Ls4zk_info:
.Lc4Vs:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc4Vt
.Lc4Vu:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq %rax,%r14
	addq $-16,%rbp
	jmp .Lr491_info
.Lc4Vt:
	jmp *-16(%r13)
	.size .Ls4zk_info, .-.Ls4zk_info
.section .text
.align 8
.align 8
	.quad	1
	.long	16
	.long	base_GHCziFloat_zdfNumDouble_closure-(.Ls4zt_info)+0
.Ls4zt_info:
.Lc4VQ:
	leaq -40(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc4VR
.Lc4VS:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movl $base_GHCziFloat_zdfNumDouble_closure,%r14d
	movq $stg_ap_pp_info,-40(%rbp)
	movq %rax,-32(%rbp)
	movq %rax,-24(%rbp)
	addq $-40,%rbp
	jmp base_GHCziNum_zt_info
.Lc4VR:
	jmp *-16(%r13)
	.size .Ls4zt_info, .-.Ls4zt_info
.section .text
.align 8
.align 8
	.quad	1
	.long	16
	.long	base_GHCziFloat_zdfNumDouble_closure-(.Ls4zu_info)+0
.Ls4zu_info:
.Lc4VT:
	leaq -40(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc4VU
.Lc4VV:
	addq $24,%r12
	cmpq 856(%r13),%r12
	ja .Lc4VX
.Lc4VW:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq $.Ls4zt_info,-16(%r12)
	movq %rax,(%r12)
	leaq -16(%r12),%rbx
	movl $base_GHCziFloat_zdfNumDouble_closure,%r14d
	movq $stg_ap_pp_info,-40(%rbp)
	movq %rbx,-32(%rbp)
	movq %rax,-24(%rbp)
	addq $-40,%rbp
	jmp base_GHCziNum_zt_info
.Lc4VX:
	movq $24,904(%r13)
.Lc4VU:
	jmp *-16(%r13)
	.size .Ls4zu_info, .-.Ls4zu_info
.section .text
.align 8
.align 8
	.quad	2
	.long	18
	.long	base_GHCziFloat_zdfNumDouble_closure-(.Ls4zs_info)+0
.Ls4zs_info:
.Lc4W3:
	leaq -40(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc4W4
.Lc4W5:
	addq $24,%r12
	cmpq 856(%r13),%r12
	ja .Lc4W7
.Lc4W6:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq 24(%rbx),%rbx
	movq $stg_sel_2_upd_info,-16(%r12)
	movq %rax,(%r12)
	leaq -16(%r12),%rax
	movl $base_GHCziFloat_zdfNumDouble_closure,%r14d
	movq $stg_ap_pp_info,-40(%rbp)
	movq %rbx,-32(%rbp)
	movq %rax,-24(%rbp)
	addq $-40,%rbp
	jmp base_GHCziNum_zt_info
.Lc4W7:
	movq $24,904(%r13)
.Lc4W4:
	jmp *-16(%r13)
	.size .Ls4zs_info, .-.Ls4zs_info
.section .text
.align 8
.align 8
	.quad	3
	.long	15
	.long	.Lu51A_srt-(.Ls4zv_info)+0
.Ls4zv_info:
.Lc4W8:
	leaq -40(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc4W9
.Lc4Wa:
	addq $56,%r12
	cmpq 856(%r13),%r12
	ja .Lc4Wc
.Lc4Wb:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq 24(%rbx),%rcx
	movq 32(%rbx),%rbx
	movq $.Ls4zu_info,-48(%r12)
	movq %rbx,-32(%r12)
	leaq -48(%r12),%rbx
	movq $.Ls4zs_info,-24(%r12)
	movq %rax,-8(%r12)
	movq %rcx,(%r12)
	leaq -24(%r12),%rax
	movl $base_GHCziFloat_zdfFractionalDouble_closure,%r14d
	movq $stg_ap_pp_info,-40(%rbp)
	movq %rax,-32(%rbp)
	movq %rbx,-24(%rbp)
	addq $-40,%rbp
	jmp base_GHCziReal_zs_info
.Lc4Wc:
	movq $56,904(%r13)
.Lc4W9:
	jmp *-16(%r13)
	.size .Ls4zv_info, .-.Ls4zv_info
.section .text
.align 8
.align 8
	.quad	4
	.long	15
	.long	.Lu51B_srt-(.Ls4zw_info)+0
.Ls4zw_info:
.Lc4Wd:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc4We
.Lc4Wf:
	addq $40,%r12
	cmpq 856(%r13),%r12
	ja .Lc4Wh
.Lc4Wg:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq 24(%rbx),%rcx
	movq 32(%rbx),%rdx
	movq 40(%rbx),%rbx
	movq $.Ls4zv_info,-32(%r12)
	movq %rax,-16(%r12)
	movq %rcx,-8(%r12)
	movq %rdx,(%r12)
	leaq -32(%r12),%rax
	movq %rbx,%rsi
	movq %rax,%r14
	addq $-16,%rbp
	jmp .Lr490_info
.Lc4Wh:
	movq $40,904(%r13)
.Lc4We:
	jmp *-16(%r13)
	.size .Ls4zw_info, .-.Ls4zw_info
.section .text
.align 8
.align 8
	.quad	8589934607
	.quad	2
	.long	11
	.long	.Lu51D_srt-(.Ls4zx_info)+0
.Ls4zx_info:
.Lc4Wm:
	leaq -72(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc4Wn
.Lc4Wo:
	addq $72,%r12
	cmpq 856(%r13),%r12
	ja .Lc4Wq
.Lc4Wp:
	movq 6(%rbx),%rdx
	movq 14(%rbx),%rax
	movq $.Ls4z9_info,-64(%r12)
	movq %rsi,-48(%r12)
	movq %rax,-40(%r12)
	leaq -64(%r12),%rax
	movq $.Ls4zk_info,-32(%r12)
	movq %rax,-16(%r12)
	leaq -32(%r12),%rcx
	movq $ghczmprim_GHCziTypes_Dzh_con_info,-8(%r12)
	xorpd %xmm0,%xmm0
	movsd %xmm0,(%r12)
	leaq -7(%r12),%rbx
	movq $.Lc4Vw_info,-48(%rbp)
	movq %r14,%rdi
	movl $ghczmprim_GHCziClasses_zdfEqDouble_closure,%r14d
	movq $stg_ap_pp_info,-72(%rbp)
	movq %rcx,-64(%rbp)
	movq %rbx,-56(%rbp)
	movq %rax,-40(%rbp)
	movq %rcx,-32(%rbp)
	movq %rdx,-24(%rbp)
	movq %rdi,-16(%rbp)
	movq %rsi,-8(%rbp)
	addq $-72,%rbp
	jmp ghczmprim_GHCziClasses_zeze_info
.align 8
	.quad	5
	.long	30
	.long	.Lu51C_srt-(.Lc4Vw_info)+0
.Lc4Vw_info:
.Lc4Vw:
	movq 8(%rbp),%rax
	movq 16(%rbp),%rcx
	movq 24(%rbp),%rdx
	movq 32(%rbp),%r14
	movq 40(%rbp),%rsi
	movq %rbx,%rdi
	andl $7,%edi
	cmpq $1,%rdi
	jne .Lc4Wk
.Lc4Wj:
	addq $48,%r12
	cmpq 856(%r13),%r12
	ja .Lc4Wt
.Lc4Ws:
	movq $.Ls4zw_info,-40(%r12)
	movq %rsi,-24(%r12)
	movq %rdx,-16(%r12)
	movq %rcx,-8(%r12)
	movq %rax,(%r12)
	leaq -40(%r12),%rax
	movq %rax,%rsi
	addq $48,%rbp
	jmp .Lr48Y_info
.Lc4Wk:
	movq %r14,%rbx
	andq $-8,%rbx
	addq $48,%rbp
	jmp *(%rbx)
.Lc4Wq:
	movq $72,904(%r13)
.Lc4Wn:
	jmp *-8(%r13)
.Lc4Wt:
	movq $48,904(%r13)
	jmp stg_gc_unpt_r1
	.size .Ls4zx_info, .-.Ls4zx_info
.section .text
.align 8
.align 8
	.quad	3
	.long	15
	.long	.Lu51E_srt-(.Ls4z6_info)+0
.Ls4z6_info:
.Lc4Wx:
	leaq -48(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc4Wy
.Lc4Wz:
	addq $48,%r12
	cmpq 856(%r13),%r12
	ja .Lc4WB
.Lc4WA:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq 24(%rbx),%rcx
	movq 32(%rbx),%rbx
	movq $stg_sel_1_upd_info,-40(%r12)
	movq %rcx,-24(%r12)
	leaq -40(%r12),%rdx
	movq $.Ls4zx_info,-16(%r12)
	movq %rax,-8(%r12)
	movq %rcx,(%r12)
	leaq -14(%r12),%rax
	movl $base_DataziFoldable_zdfFoldableZMZN_closure,%r14d
	movq $stg_ap_ppp_info,-48(%rbp)
	movq %rax,-40(%rbp)
	movq %rdx,-32(%rbp)
	movq %rbx,-24(%rbp)
	addq $-48,%rbp
	jmp base_DataziFoldable_foldlzq_info
.Lc4WB:
	movq $48,904(%r13)
.Lc4Wy:
	jmp *-16(%r13)
	.size .Ls4z6_info, .-.Ls4z6_info
.section .text
.align 8
.align 8
	.quad	2
	.long	18
	.long	.Lr490_closure-(.Ls4zM_info)+0
.Ls4zM_info:
.Lc4WL:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc4WM
.Lc4WN:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq 24(%rbx),%rbx
	movq %rbx,%rsi
	movq %rax,%r14
	addq $-16,%rbp
	jmp .Lr490_info
.Lc4WM:
	jmp *-16(%r13)
	.size .Ls4zM_info, .-.Ls4zM_info
.section .text
.align 8
.align 8
	.quad	4294967301
	.quad	2
	.long	11
	.long	.Lu51F_srt-(.Ls4zV_info)+0
.Ls4zV_info:
.Lc4WO:
	leaq -24(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc4X0
.Lc4X1:
	addq $40,%r12
	cmpq 856(%r13),%r12
	ja .Lc4X3
.Lc4X2:
	movq 7(%rbx),%rax
	movq 15(%rbx),%rbx
	movq $.Ls4z6_info,-32(%r12)
	movq %rax,-16(%r12)
	movq %r14,-8(%r12)
	movq %rbx,(%r12)
	leaq -32(%r12),%rbx
	movq $.Lc4WC_info,-24(%rbp)
	movq %rbx,%rcx
	movq %r14,%rbx
	movq %rcx,-16(%rbp)
	movq %rax,-8(%rbp)
	addq $-24,%rbp
	testb $7,%bl
	jne .Lc4WC
.Lc4WD:
	jmp *(%rbx)
.align 8
	.quad	2
	.long	30
	.long	.Lu51z_srt-(.Lc4WC_info)+0
.Lc4WC_info:
.Lc4WC:
	movq 8(%rbp),%rax
	movq 16(%rbp),%rcx
	addq $56,%r12
	cmpq 856(%r13),%r12
	ja .Lc4X6
.Lc4X5:
	movq 23(%rbx),%rdx
	movq $.Ls4zM_info,-48(%r12)
	movq %rcx,-32(%r12)
	movq %rax,-24(%r12)
	leaq -48(%r12),%rax
	movq $stg_sel_0_upd_info,-16(%r12)
	movq %rbx,(%r12)
	leaq -16(%r12),%rbx
	movq $.Lc4WQ_info,(%rbp)
	movq %rax,%rsi
	movq %rbx,%r14
	movq %rdx,16(%rbp)
	jmp .Lr48Y_info
.align 8
	.quad	2
	.long	30
	.long	0
.Lc4WQ_info:
.Lc4WQ:
	movq 8(%rbp),%rax
	movq $.Lc4WU_info,(%rbp)
	movq %rbx,%rcx
	movq %rax,%rbx
	movq %rcx,8(%rbp)
	testb $7,%bl
	jne .Lc4WU
.Lc4WV:
	jmp *(%rbx)
.align 8
	.quad	2
	.long	30
	.long	0
.Lc4WU_info:
.Lc4WU:
	movq 16(%rbp),%rax
	movq 8(%rbp),%rcx
	addq $32,%r12
	cmpq 856(%r13),%r12
	ja .Lc4Xa
.Lc4X9:
	movq $Main_Body_con_info,-24(%r12)
	movq %rcx,-16(%r12)
	movq %rbx,-8(%r12)
	movq %rax,(%r12)
	leaq -23(%r12),%rax
	movq %rax,%rbx
	addq $24,%rbp
	jmp *(%rbp)
.Lc4X3:
	movq $40,904(%r13)
.Lc4X0:
	jmp *-8(%r13)
.Lc4X6:
	movq $56,904(%r13)
	jmp stg_gc_unpt_r1
.Lc4Xa:
	movq $32,904(%r13)
	jmp stg_gc_unpt_r1
	.size .Ls4zV_info, .-.Ls4zV_info
.section .text
.align 8
.align 8
	.quad	2
	.long	18
	.long	.Lu51G_srt-(.Ls4z4_info)+0
.Ls4z4_info:
.Lc4Xb:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc4Xc
.Lc4Xd:
	addq $24,%r12
	cmpq 856(%r13),%r12
	ja .Lc4Xf
.Lc4Xe:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq 24(%rbx),%rbx
	movq $.Ls4zV_info,-16(%r12)
	movq %rax,-8(%r12)
	movq %rbx,(%r12)
	leaq -15(%r12),%rax
	movq %rbx,%rsi
	movq %rax,%r14
	movl $base_GHCziBase_map_closure,%ebx
	addq $-16,%rbp
	jmp stg_ap_pp_fast
.Lc4Xf:
	movq $24,904(%r13)
.Lc4Xc:
	jmp *-16(%r13)
	.size .Ls4z4_info, .-.Ls4z4_info
.section .text
.align 8
.align 8
	.quad	8589934607
	.quad	4294967296
	.long	10
	.long	0
.Ls4A2_info:
.Lc4Xo:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc4Xp
.Lc4Xq:
	movq $.Lc4Xl_info,-16(%rbp)
	movq %r14,%rbx
	movq %rsi,-8(%rbp)
	addq $-16,%rbp
	testb $7,%bl
	jne .Lc4Xl
.Lc4Xm:
	jmp *(%rbx)
.align 8
	.quad	1
	.long	30
	.long	0
.Lc4Xl_info:
.Lc4Xl:
	movq 8(%rbp),%rsi
	movq %rbx,%rax
	movq %rsi,%rbx
	andq $-8,%rbx
	addq $16,%rbp
	jmp *(%rbx)
.Lc4Xp:
	jmp *-8(%r13)
	.size .Ls4A2_info, .-.Ls4A2_info
.section .text
.align 8
.align 8
	.quad	8589934607
	.quad	4294967296
	.long	10
	.long	.Lu51G_srt-(.Ls4A3_info)+0
.Ls4A3_info:
.Lc4Xu:
	leaq -32(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc4Xv
.Lc4Xw:
	addq $64,%r12
	cmpq 856(%r13),%r12
	ja .Lc4Xy
.Lc4Xx:
	movq $ghczmprim_GHCziTypes_Dzh_con_info,-56(%r12)
	movsd .Ln57c(%rip),%xmm0
	movsd %xmm0,-48(%r12)
	leaq -55(%r12),%rax
	movq $.Ls4z4_info,-40(%r12)
	movq %rax,-24(%r12)
	movq %r14,-16(%r12)
	leaq -40(%r12),%rax
	movq $.Ls4A2_info,-8(%r12)
	leaq -6(%r12),%rbx
	movl $base_DataziFoldable_zdfFoldableZMZN_closure,%r14d
	movq $stg_ap_ppp_info,-32(%rbp)
	movq %rbx,-24(%rbp)
	movq %rax,-16(%rbp)
	movq %rax,-8(%rbp)
	addq $-32,%rbp
	jmp base_DataziFoldable_foldr_info
.Lc4Xy:
	movq $64,904(%r13)
.Lc4Xv:
	jmp *-8(%r13)
	.size .Ls4A3_info, .-.Ls4A3_info
.section .rodata
.align 8
.align 8
.Ln57c:
	.byte	123
	.byte	20
	.byte	174
	.byte	71
	.byte	225
	.byte	122
	.byte	132
	.byte	63
.section .text
.align 8
.align 8
	.quad	1
	.long	16
	.long	.Lu51I_srt-(.Ls4z0_info)+0
.Ls4z0_info:
.Lc4Xz:
	leaq -48(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc4XA
.Lc4XB:
	addq $40,%r12
	cmpq 856(%r13),%r12
	ja .Lc4XD
.Lc4XC:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq $.Ls4A7_info,-32(%r12)
	movq %rax,-16(%r12)
	leaq -32(%r12),%rax
	movq $.Ls4A3_info,-8(%r12)
	leaq -6(%r12),%rbx
	movl $base_DataziFoldable_zdfFoldableZMZN_closure,%r14d
	movq $stg_ap_ppp_info,-48(%rbp)
	movq %rbx,-40(%rbp)
	movq $.Lr494_closure+2,-32(%rbp)
	movq %rax,-24(%rbp)
	addq $-48,%rbp
	jmp base_DataziFoldable_foldlzq_info
.Lc4XD:
	movq $40,904(%r13)
.Lc4XA:
	jmp *-16(%r13)
	.size .Ls4z0_info, .-.Ls4z0_info
.section .text
.align 8
.align 8
	.quad	2
	.long	18
	.long	.Lu51w_srt-(.Ls4B7_info)+0
.Ls4B7_info:
.Lc4Yi:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc4Yj
.Lc4Yk:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq 24(%rbx),%rbx
	movq %rbx,%r14
	movq %rax,%rbx
	addq $-16,%rbp
	jmp .Ls4AE_info
.Lc4Yj:
	jmp *-16(%r13)
	.size .Ls4B7_info, .-.Ls4B7_info
.section .text
.align 8
.align 8
	.quad	2
	.long	18
	.long	.Lr48Z_closure-(.Ls4B4_info)+0
.Ls4B4_info:
.Lc4Yz:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc4YA
.Lc4YB:
	addq $48,%r12
	cmpq 856(%r13),%r12
	ja .Lc4YD
.Lc4YC:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq 24(%rbx),%rbx
	movq $stg_sel_0_upd_info,-40(%r12)
	movq %rbx,-24(%r12)
	leaq -40(%r12),%rbx
	movq $stg_sel_0_upd_info,-16(%r12)
	movq %rax,(%r12)
	leaq -16(%r12),%rax
	movq %rbx,%rsi
	movq %rax,%r14
	addq $-16,%rbp
	jmp .Lr48Z_info
.Lc4YD:
	movq $48,904(%r13)
.Lc4YA:
	jmp *-16(%r13)
	.size .Ls4B4_info, .-.Ls4B4_info
.section .text
.align 8
.align 8
	.quad	2
	.long	18
	.long	.Lu51v_srt-(.Ls4B5_info)+0
.Ls4B5_info:
.Lc4YE:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc4YF
.Lc4YG:
	addq $32,%r12
	cmpq 856(%r13),%r12
	ja .Lc4YI
.Lc4YH:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq 24(%rbx),%rbx
	movq $.Ls4B4_info,-24(%r12)
	movq %rax,-8(%r12)
	movq %rbx,(%r12)
	leaq -24(%r12),%rax
	movq %rax,%r14
	addq $-16,%rbp
	jmp .Lr491_info
.Lc4YI:
	movq $32,904(%r13)
.Lc4YF:
	jmp *-16(%r13)
	.size .Ls4B5_info, .-.Ls4B5_info
.section .text
.align 8
.align 8
	.quad	2
	.long	18
	.long	base_GHCziFloat_zdfNumDouble_closure-(.Ls4AT_info)+0
.Ls4AT_info:
.Lc4YP:
	leaq -40(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc4YQ
.Lc4YR:
	addq $48,%r12
	cmpq 856(%r13),%r12
	ja .Lc4YT
.Lc4YS:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq 24(%rbx),%rbx
	movq $stg_sel_2_upd_info,-40(%r12)
	movq %rbx,-24(%r12)
	leaq -40(%r12),%rbx
	movq $stg_sel_2_upd_info,-16(%r12)
	movq %rax,(%r12)
	leaq -16(%r12),%rax
	movl $base_GHCziFloat_zdfNumDouble_closure,%r14d
	movq $stg_ap_pp_info,-40(%rbp)
	movq %rax,-32(%rbp)
	movq %rbx,-24(%rbp)
	addq $-40,%rbp
	jmp base_GHCziNum_zt_info
.Lc4YT:
	movq $48,904(%r13)
.Lc4YQ:
	jmp *-16(%r13)
	.size .Ls4AT_info, .-.Ls4AT_info
.section .text
.align 8
.align 8
	.quad	2
	.long	18
	.long	.Lu51w_srt-(.Ls4B6_info)+0
.Ls4B6_info:
.Lc4YU:
	leaq -40(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc4YV
.Lc4YW:
	addq $64,%r12
	cmpq 856(%r13),%r12
	ja .Lc4YY
.Lc4YX:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq 24(%rbx),%rbx
	movq $.Ls4B5_info,-56(%r12)
	movq %rax,-40(%r12)
	movq %rbx,-32(%r12)
	leaq -56(%r12),%rcx
	movq $.Ls4AT_info,-24(%r12)
	movq %rax,-8(%r12)
	movq %rbx,(%r12)
	leaq -24(%r12),%rax
	movl $base_GHCziFloat_zdfFractionalDouble_closure,%r14d
	movq $stg_ap_pp_info,-40(%rbp)
	movq %rax,-32(%rbp)
	movq %rcx,-24(%rbp)
	addq $-40,%rbp
	jmp base_GHCziReal_zs_info
.Lc4YY:
	movq $64,904(%r13)
.Lc4YV:
	jmp *-16(%r13)
	.size .Ls4B6_info, .-.Ls4B6_info
.section .text
.align 8
.align 8
	.quad	4294967301
	.quad	3
	.long	8
	.long	.Lu51w_srt-(.Ls4AE_info)+0
.Ls4AE_info:
.Lc4Z3:
	leaq -40(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc4Z4
.Lc4Z5:
	movq 7(%rbx),%rax
	movq 15(%rbx),%rcx
	movq 23(%rbx),%rdx
	movq $.Lc4Y8_info,-40(%rbp)
	movq %rbx,%rsi
	movq %r14,%rbx
	movq %rcx,-32(%rbp)
	movq %rdx,-24(%rbp)
	movq %rax,-16(%rbp)
	movq %rsi,-8(%rbp)
	addq $-40,%rbp
	testb $7,%bl
	jne .Lc4Y8
.Lc4Y9:
	jmp *(%rbx)
.align 8
	.quad	4
	.long	30
	.long	.Lu51w_srt-(.Lc4Y8_info)+0
.Lc4Y8_info:
.Lc4Y8:
	movq 8(%rbp),%rax
	movq 16(%rbp),%rcx
	movq 24(%rbp),%rdx
	movq 32(%rbp),%rsi
	movq %rbx,%rdi
	andl $7,%edi
	cmpq $1,%rdi
	jne .Lc4Z1
.Lc4Z0:
	movq %rcx,%r14
	movq %rax,%rbx
	addq $40,%rbp
	jmp .Ls4Aw_info
.Lc4Z1:
	addq $88,%r12
	cmpq 856(%r13),%r12
	ja .Lc4Zb
.Lc4Za:
	movq 6(%rbx),%rax
	movq 14(%rbx),%rbx
	movq $.Ls4B7_info,-80(%r12)
	movq %rsi,-64(%r12)
	movq %rbx,-56(%r12)
	leaq -80(%r12),%rbx
	movq $.Ls4B6_info,-48(%r12)
	movq %rdx,-32(%r12)
	movq %rax,-24(%r12)
	leaq -48(%r12),%rax
	movq $ghczmprim_GHCziTypes_ZC_con_info,-16(%r12)
	movq %rax,-8(%r12)
	movq %rbx,(%r12)
	leaq -14(%r12),%rax
	movq %rax,%rbx
	addq $40,%rbp
	jmp *(%rbp)
.Lc4Z4:
	jmp *-8(%r13)
.Lc4Zb:
	movq $88,904(%r13)
	jmp stg_gc_unpt_r1
	.size .Ls4AE_info, .-.Ls4AE_info
.section .text
.align 8
.align 8
	.quad	4294967301
	.quad	4294967296
	.long	10
	.long	.Lu51w_srt-(.Ls4Aw_info)+0
.Ls4Aw_info:
.Lc4Zg:
	leaq -24(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc4Zh
.Lc4Zi:
	movq $.Lc4XR_info,-16(%rbp)
	movq %rbx,%rax
	movq %r14,%rbx
	movq %rax,-8(%rbp)
	addq $-16,%rbp
	testb $7,%bl
	jne .Lc4XR
.Lc4XS:
	jmp *(%rbx)
.align 8
	.quad	1
	.long	30
	.long	.Lu51w_srt-(.Lc4XR_info)+0
.Lc4XR_info:
.Lc4XR:
	movq %rbx,%rax
	andl $7,%eax
	cmpq $1,%rax
	jne .Lc4Ze
.Lc4Zd:
	movl $ghczmprim_GHCziTypes_ZMZN_closure+1,%ebx
	addq $16,%rbp
	jmp *(%rbp)
.Lc4Ze:
	movq 6(%rbx),%rax
	movq 14(%rbx),%rbx
	movq $.Lc4XX_info,-8(%rbp)
	movq %rbx,%rcx
	movq %rax,%rbx
	movq %rcx,(%rbp)
	addq $-8,%rbp
	testb $7,%bl
	jne .Lc4XX
.Lc4XY:
	jmp *(%rbx)
.align 8
	.quad	2
	.long	30
	.long	.Lu51w_srt-(.Lc4XX_info)+0
.Lc4XX_info:
.Lc4XX:
	movq 16(%rbp),%rax
	movq 8(%rbp),%rcx
	movq %rbx,%rdx
	andl $7,%edx
	cmpq $1,%rdx
	jne .Lc4Zq
.Lc4Zp:
	movq %rcx,%r14
	movq %rax,%rbx
	addq $24,%rbp
	jmp .Ls4Aw_info
.Lc4Zh:
	jmp *-8(%r13)
.Lc4Zq:
	addq $32,%r12
	cmpq 856(%r13),%r12
	ja .Lc4Zt
.Lc4Zs:
	movq 6(%rbx),%rdx
	movq 14(%rbx),%rbx
	leaq -23(%r12),%rsi
	movq $.Ls4AE_info,-24(%r12)
	movq %rdx,-16(%r12)
	movq %rax,-8(%r12)
	movq %rcx,(%r12)
	movq %rbx,%r14
	movq %rsi,%rbx
	addq $24,%rbp
	jmp .Ls4AE_info
.Lc4Zt:
	movq $32,904(%r13)
	jmp stg_gc_unpt_r1
	.size .Ls4Aw_info, .-.Ls4Aw_info
.section .text
.align 8
.align 8
	.quad	1
	.long	16
	.long	base_DataziOldList_tails_closure-(.Ls4B8_info)+0
.Ls4B8_info:
.Lc4Zz:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc4ZA
.Lc4ZB:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq %rax,%r14
	movl $base_DataziOldList_tails_closure,%ebx
	addq $-16,%rbp
	jmp stg_ap_p_fast
.Lc4ZA:
	jmp *-16(%r13)
	.size .Ls4B8_info, .-.Ls4B8_info
.section .text
.align 8
.align 8
	.quad	1
	.long	16
	.long	.Lu51x_srt-(.Ls4B9_info)+0
.Ls4B9_info:
.Lc4ZC:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc4ZD
.Lc4ZE:
	addq $40,%r12
	cmpq 856(%r13),%r12
	ja .Lc4ZG
.Lc4ZF:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	leaq -31(%r12),%rbx
	movq $.Ls4Aw_info,-32(%r12)
	movq $.Ls4B8_info,-16(%r12)
	movq %rax,(%r12)
	leaq -16(%r12),%rax
	movq %rax,%r14
	addq $-16,%rbp
	jmp .Ls4Aw_info
.Lc4ZG:
	movq $40,904(%r13)
.Lc4ZD:
	jmp *-16(%r13)
	.size .Ls4B9_info, .-.Ls4B9_info
.section .text
.align 8
.align 8
	.quad	1
	.long	16
	.long	.Lu51y_srt-(.Ls4Ba_info)+0
.Ls4Ba_info:
.Lc4ZH:
	leaq -40(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc4ZI
.Lc4ZJ:
	addq $24,%r12
	cmpq 856(%r13),%r12
	ja .Lc4ZL
.Lc4ZK:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq $.Ls4B9_info,-16(%r12)
	movq %rax,(%r12)
	leaq -16(%r12),%rax
	movl $base_DataziFoldable_zdfFoldableZMZN_closure,%r14d
	movq $stg_ap_pp_info,-40(%rbp)
	movq $base_GHCziFloat_zdfNumDouble_closure,-32(%rbp)
	movq %rax,-24(%rbp)
	addq $-40,%rbp
	jmp base_DataziFoldable_sum_info
.Lc4ZL:
	movq $24,904(%r13)
.Lc4ZI:
	jmp *-16(%r13)
	.size .Ls4Ba_info, .-.Ls4Ba_info
.section .text
.align 8
.align 8
	.quad	2
	.long	18
	.long	.Lu51t_srt-(.Ls4At_info)+0
.Ls4At_info:
.Lc509:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc50a
.Lc50b:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq 24(%rbx),%rbx
	movq %rbx,%r14
	movq %rax,%rbx
	addq $-16,%rbp
	jmp .Ls4A8_info
.Lc50a:
	jmp *-16(%r13)
	.size .Ls4At_info, .-.Ls4At_info
.section .text
.align 8
.align 8
	.quad	1
	.long	16
	.long	.Lr491_closure-(.Ls4An_info)+0
.Ls4An_info:
.Lc50v:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc50w
.Lc50x:
	addq $24,%r12
	cmpq 856(%r13),%r12
	ja .Lc50z
.Lc50y:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq $stg_sel_1_upd_info,-16(%r12)
	movq %rax,(%r12)
	leaq -16(%r12),%rax
	movq %rax,%r14
	addq $-16,%rbp
	jmp .Lr491_info
.Lc50z:
	movq $24,904(%r13)
.Lc50w:
	jmp *-16(%r13)
	.size .Ls4An_info, .-.Ls4An_info
.section .text
.align 8
.align 8
	.quad	1
	.long	16
	.long	.Lu51s_srt-(.Ls4Ap_info)+0
.Ls4Ap_info:
.Lc50A:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc50B
.Lc50C:
	addq $40,%r12
	cmpq 856(%r13),%r12
	ja .Lc50E
.Lc50D:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq $ghczmbignum_GHCziNumziInteger_IS_con_info,-32(%r12)
	movq $2,-24(%r12)
	leaq -31(%r12),%rbx
	movq $.Ls4An_info,-16(%r12)
	movq %rax,(%r12)
	leaq -16(%r12),%rax
	movq %rbx,%r8
	movq %rax,%rdi
	movl $base_GHCziReal_zdfIntegralInteger_closure,%esi
	movl $base_GHCziFloat_zdfNumDouble_closure,%r14d
	movl $base_GHCziReal_zc_closure,%ebx
	addq $-16,%rbp
	jmp stg_ap_pppp_fast
.Lc50E:
	movq $40,904(%r13)
.Lc50B:
	jmp *-16(%r13)
	.size .Ls4Ap_info, .-.Ls4Ap_info
.section .text
.align 8
.align 8
	.quad	1
	.long	16
	.long	.Lu51s_srt-(.Ls4Aq_info)+0
.Ls4Aq_info:
.Lc50G:
	leaq -40(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc50H
.Lc50I:
	addq $48,%r12
	cmpq 856(%r13),%r12
	ja .Lc50K
.Lc50J:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq $.Ls4Ap_info,-40(%r12)
	movq %rax,-24(%r12)
	leaq -40(%r12),%rbx
	movq $stg_sel_2_upd_info,-16(%r12)
	movq %rax,(%r12)
	leaq -16(%r12),%rax
	movl $base_GHCziFloat_zdfNumDouble_closure,%r14d
	movq $stg_ap_pp_info,-40(%rbp)
	movq %rax,-32(%rbp)
	movq %rbx,-24(%rbp)
	addq $-40,%rbp
	jmp base_GHCziNum_zt_info
.Lc50K:
	movq $48,904(%r13)
.Lc50H:
	jmp *-16(%r13)
	.size .Ls4Aq_info, .-.Ls4Aq_info
.section .text
.align 8
.align 8
	.quad	1
	.long	16
	.long	.Lu51t_srt-(.Ls4As_info)+0
.Ls4As_info:
.Lc50L:
	leaq -40(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc50M
.Lc50N:
	addq $40,%r12
	cmpq 856(%r13),%r12
	ja .Lc50P
.Lc50O:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq $ghczmprim_GHCziTypes_Dzh_con_info,-32(%r12)
	movsd .Ln583(%rip),%xmm0
	movsd %xmm0,-24(%r12)
	leaq -31(%r12),%rbx
	movq $.Ls4Aq_info,-16(%r12)
	movq %rax,(%r12)
	leaq -16(%r12),%rax
	movl $base_GHCziFloat_zdfFractionalDouble_closure,%r14d
	movq $stg_ap_pp_info,-40(%rbp)
	movq %rax,-32(%rbp)
	movq %rbx,-24(%rbp)
	addq $-40,%rbp
	jmp base_GHCziReal_zs_info
.Lc50P:
	movq $40,904(%r13)
.Lc50M:
	jmp *-16(%r13)
	.size .Ls4As_info, .-.Ls4As_info
.section .rodata
.align 8
.align 8
.Ln583:
	.byte	0
	.byte	0
	.byte	0
	.byte	0
	.byte	0
	.byte	0
	.byte	0
	.byte	64
.section .text
.align 8
.align 8
	.quad	4294967301
	.quad	4294967296
	.long	10
	.long	.Lu51t_srt-(.Ls4A8_info)+0
.Ls4A8_info:
.Lc50U:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc50V
.Lc50W:
	movq $.Lc4ZZ_info,-16(%rbp)
	movq %rbx,%rax
	movq %r14,%rbx
	movq %rax,-8(%rbp)
	addq $-16,%rbp
	testb $7,%bl
	jne .Lc4ZZ
.Lc500:
	jmp *(%rbx)
.align 8
	.quad	1
	.long	30
	.long	.Lu51t_srt-(.Lc4ZZ_info)+0
.Lc4ZZ_info:
.Lc4ZZ:
	movq 8(%rbp),%rax
	movq %rbx,%rcx
	andl $7,%ecx
	cmpq $1,%rcx
	jne .Lc50S
.Lc50R:
	movl $ghczmprim_GHCziTypes_ZMZN_closure+1,%ebx
	addq $16,%rbp
	jmp *(%rbp)
.Lc50S:
	addq $80,%r12
	cmpq 856(%r13),%r12
	ja .Lc512
.Lc511:
	movq 6(%rbx),%rcx
	movq 14(%rbx),%rbx
	movq $.Ls4At_info,-72(%r12)
	movq %rax,-56(%r12)
	movq %rbx,-48(%r12)
	leaq -72(%r12),%rax
	movq $.Ls4As_info,-40(%r12)
	movq %rcx,-24(%r12)
	leaq -40(%r12),%rbx
	movq $ghczmprim_GHCziTypes_ZC_con_info,-16(%r12)
	movq %rbx,-8(%r12)
	movq %rax,(%r12)
	leaq -14(%r12),%rax
	movq %rax,%rbx
	addq $16,%rbp
	jmp *(%rbp)
.Lc50V:
	jmp *-8(%r13)
.Lc512:
	movq $80,904(%r13)
	jmp stg_gc_unpt_r1
	.size .Ls4A8_info, .-.Ls4A8_info
.section .text
.align 8
.align 8
	.quad	1
	.long	16
	.long	.Lu51t_srt-(.Ls4Au_info)+0
.Ls4Au_info:
.Lc513:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc514
.Lc515:
	addq $16,%r12
	cmpq 856(%r13),%r12
	ja .Lc517
.Lc516:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	leaq -7(%r12),%rbx
	movq $.Ls4A8_info,-8(%r12)
	movq %rax,%r14
	addq $-16,%rbp
	jmp .Ls4A8_info
.Lc517:
	movq $16,904(%r13)
.Lc514:
	jmp *-16(%r13)
	.size .Ls4Au_info, .-.Ls4Au_info
.section .text
.align 8
.align 8
	.quad	1
	.long	16
	.long	.Lu51u_srt-(.Ls4Av_info)+0
.Ls4Av_info:
.Lc518:
	leaq -40(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc519
.Lc51a:
	addq $24,%r12
	cmpq 856(%r13),%r12
	ja .Lc51c
.Lc51b:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq $.Ls4Au_info,-16(%r12)
	movq %rax,(%r12)
	leaq -16(%r12),%rax
	movl $base_DataziFoldable_zdfFoldableZMZN_closure,%r14d
	movq $stg_ap_pp_info,-40(%rbp)
	movq $base_GHCziFloat_zdfNumDouble_closure,-32(%rbp)
	movq %rax,-24(%rbp)
	addq $-40,%rbp
	jmp base_DataziFoldable_sum_info
.Lc51c:
	movq $24,904(%r13)
.Lc519:
	jmp *-16(%r13)
	.size .Ls4Av_info, .-.Ls4Av_info
.section .text
.align 8
.align 8
	.quad	1
	.long	16
	.long	.Lu51J_srt-(.Ls4Bb_info)+0
.Ls4Bb_info:
.Lc51d:
	leaq -40(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc51e
.Lc51f:
	addq $72,%r12
	cmpq 856(%r13),%r12
	ja .Lc51h
.Lc51g:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq $.Ls4z0_info,-64(%r12)
	movq %rax,-48(%r12)
	leaq -64(%r12),%rax
	movq $.Ls4Ba_info,-40(%r12)
	movq %rax,-24(%r12)
	leaq -40(%r12),%rbx
	movq $.Ls4Av_info,-16(%r12)
	movq %rax,(%r12)
	leaq -16(%r12),%rax
	movl $base_GHCziFloat_zdfNumDouble_closure,%r14d
	movq $stg_ap_pp_info,-40(%rbp)
	movq %rax,-32(%rbp)
	movq %rbx,-24(%rbp)
	addq $-40,%rbp
	jmp base_GHCziNum_zm_info
.Lc51h:
	movq $72,904(%r13)
.Lc51e:
	jmp *-16(%r13)
	.size .Ls4Bb_info, .-.Ls4Bb_info
.section .text
.align 8
.align 8
	.quad	1
	.long	16
	.long	.Lu51K_srt-(.Ls4Bc_info)+0
.Ls4Bc_info:
.Lc51i:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc51j
.Lc51k:
	addq $24,%r12
	cmpq 856(%r13),%r12
	ja .Lc51m
.Lc51l:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq $.Ls4Bb_info,-16(%r12)
	movq %rax,(%r12)
	leaq -16(%r12),%rax
	movq %rax,%rsi
	movl $base_GHCziFloat_zdfShowDouble_closure,%r14d
	movl $base_SystemziIO_print_closure,%ebx
	addq $-16,%rbp
	jmp stg_ap_pp_fast
.Lc51m:
	movq $24,904(%r13)
.Lc51j:
	jmp *-16(%r13)
	.size .Ls4Bc_info, .-.Ls4Bc_info
.section .text
.align 8
.align 8
	.quad	4294967301
	.quad	2
	.long	14
	.long	0
.Ls4CX_info:
.Lc51n:
	leaq -24(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc51o
.Lc51p:
	addq $48,%r12
	cmpq 856(%r13),%r12
	ja .Lc51r
.Lc51q:
	movq $.Ls4CW_info,-40(%r12)
	movq %r14,-24(%r12)
	leaq -40(%r12),%rax
	movq $.Ls4Bc_info,-16(%r12)
	movq %r14,(%r12)
	leaq -16(%r12),%rbx
	movl $base_GHCziBase_zdfMonadIO_closure,%r14d
	movq $stg_ap_pp_info,-24(%rbp)
	movq %rbx,-16(%rbp)
	movq %rax,-8(%rbp)
	addq $-24,%rbp
	jmp base_GHCziBase_zgzg_info
.Lc51r:
	movq $48,904(%r13)
.Lc51o:
	movl $.Ls4CX_closure,%ebx
	jmp *-8(%r13)
	.size .Ls4CX_info, .-.Ls4CX_info
.section .data
.align 8
.align 1
.Ls4CX_closure:
	.quad	.Ls4CX_info
	.quad	.Lu51K_srt
	.quad	.Lu524_srt
	.quad	0
.section .data
.align 8
.align 1
.Lu58z_srt:
	.quad	stg_SRT_2_info
	.quad	.Ls4yY_closure
	.quad	.Ls4CX_closure
	.quad	0
.section .text
.align 8
.align 8
	.quad	0
	.long	21
	.long	.Lu58z_srt-(Main_main_info)+0
.globl Main_main_info
.type Main_main_info, @function
Main_main_info:
.Lc58w:
	leaq -40(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc58x
.Lc58y:
	subq $8,%rsp
	movq %r13,%rax
	movq %rbx,%rsi
	movq %rax,%rdi
	xorl %eax,%eax
	call newCAF
	addq $8,%rsp
	testq %rax,%rax
	je .Lc58v
.Lc58u:
	movq $stg_bh_upd_frame_info,-16(%rbp)
	movq %rax,-8(%rbp)
	movl $base_GHCziBase_zdfMonadIO_closure,%r14d
	movq $stg_ap_pp_info,-40(%rbp)
	movq $.Ls4yY_closure,-32(%rbp)
	movq $.Ls4CX_closure+1,-24(%rbp)
	addq $-40,%rbp
	jmp base_GHCziBase_zgzgze_info
.Lc58v:
	jmp *(%rbx)
.Lc58x:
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
.Lu58P_srt:
	.quad	stg_SRT_2_info
	.quad	base_GHCziTopHandler_runMainIO_closure
	.quad	Main_main_closure
	.quad	0
.section .text
.align 8
.align 8
	.quad	0
	.long	21
	.long	.Lu58P_srt-(ZCMain_main_info)+0
.globl ZCMain_main_info
.type ZCMain_main_info, @function
ZCMain_main_info:
.Lc58M:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc58N
.Lc58O:
	subq $8,%rsp
	movq %r13,%rax
	movq %rbx,%rsi
	movq %rax,%rdi
	xorl %eax,%eax
	call newCAF
	addq $8,%rsp
	testq %rax,%rax
	je .Lc58L
.Lc58K:
	movq $stg_bh_upd_frame_info,-16(%rbp)
	movq %rax,-8(%rbp)
	movl $Main_main_closure,%r14d
	movl $base_GHCziTopHandler_runMainIO_closure,%ebx
	addq $-16,%rbp
	jmp stg_ap_p_fast
.Lc58L:
	jmp *(%rbx)
.Lc58N:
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
.Lr4wQ_bytes:
	.string "'Body"
.section .data
.align 8
.align 1
.Lr4wR_closure:
	.quad	ghczmprim_GHCziTypes_TrNameS_con_info
	.quad	.Lr4wQ_bytes
.section .rodata.str,"aMS",@progbits,1
.align 1
.align 1
.Lr4wK_bytes:
	.string "Body"
.section .data
.align 8
.align 1
.Lr4wL_closure:
	.quad	ghczmprim_GHCziTypes_TrNameS_con_info
	.quad	.Lr4wK_bytes
.section .rodata.str,"aMS",@progbits,1
.align 1
.align 1
.Lr4wI_bytes:
	.string "'Vector"
.section .data
.align 8
.align 1
.Lr4wJ_closure:
	.quad	ghczmprim_GHCziTypes_TrNameS_con_info
	.quad	.Lr4wI_bytes
.section .rodata.str,"aMS",@progbits,1
.align 1
.align 1
.Lr4wC_bytes:
	.string "Vector"
.section .data
.align 8
.align 1
.Lr4wD_closure:
	.quad	ghczmprim_GHCziTypes_TrNameS_con_info
	.quad	.Lr4wC_bytes
.section .data
.align 8
.align 1
.Lr4wB_closure:
	.quad	ghczmprim_GHCziTypes_KindRepTyConApp_con_info
	.quad	ghczmprim_GHCziTypes_zdtcDouble_closure
	.quad	ghczmprim_GHCziTypes_ZMZN_closure+1
	.quad	0
.section .rodata.str,"aMS",@progbits,1
.align 1
.align 1
.Lr4wz_bytes:
	.string "Main"
.section .data
.align 8
.align 1
.Lr4wA_closure:
	.quad	ghczmprim_GHCziTypes_TrNameS_con_info
	.quad	.Lr4wz_bytes
.section .rodata.str,"aMS",@progbits,1
.align 1
.align 1
.Lr4qL_bytes:
	.string "main"
.section .data
.align 8
.align 1
.Lr4wy_closure:
	.quad	ghczmprim_GHCziTypes_TrNameS_con_info
	.quad	.Lr4qL_bytes
.section .data
.align 8
.align 1
.globl Main_zdtrModule_closure
.type Main_zdtrModule_closure, @object
Main_zdtrModule_closure:
	.quad	ghczmprim_GHCziTypes_Module_con_info
	.quad	.Lr4wy_closure+1
	.quad	.Lr4wA_closure+1
	.quad	3
.section .data
.align 8
.align 1
.globl Main_zdtcVector_closure
.type Main_zdtcVector_closure, @object
Main_zdtcVector_closure:
	.quad	ghczmprim_GHCziTypes_TyCon_con_info
	.quad	Main_zdtrModule_closure+1
	.quad	.Lr4wD_closure+1
	.quad	ghczmprim_GHCziTypes_krepzdzt_closure
	.quad	-1102251315403006182
	.quad	184131570294929220
	.quad	0
	.quad	0
.section .data
.align 8
.align 1
.Lr4wE_closure:
	.quad	ghczmprim_GHCziTypes_KindRepTyConApp_con_info
	.quad	Main_zdtcVector_closure+1
	.quad	ghczmprim_GHCziTypes_ZMZN_closure+1
	.quad	0
.section .data
.align 8
.align 1
.Lr4wF_closure:
	.quad	ghczmprim_GHCziTypes_KindRepFun_con_info
	.quad	.Lr4wB_closure+1
	.quad	.Lr4wE_closure+1
	.quad	0
.section .data
.align 8
.align 1
.Lr4wG_closure:
	.quad	ghczmprim_GHCziTypes_KindRepFun_con_info
	.quad	.Lr4wB_closure+1
	.quad	.Lr4wF_closure+4
	.quad	0
.section .data
.align 8
.align 1
.Lr4wH_closure:
	.quad	ghczmprim_GHCziTypes_KindRepFun_con_info
	.quad	.Lr4wB_closure+1
	.quad	.Lr4wG_closure+4
	.quad	0
.section .data
.align 8
.align 1
.globl Main_zdtczqVector_closure
.type Main_zdtczqVector_closure, @object
Main_zdtczqVector_closure:
	.quad	ghczmprim_GHCziTypes_TyCon_con_info
	.quad	Main_zdtrModule_closure+1
	.quad	.Lr4wJ_closure+1
	.quad	.Lr4wH_closure+4
	.quad	7266761782825612680
	.quad	-6025860944450158870
	.quad	0
	.quad	0
.section .data
.align 8
.align 1
.globl Main_zdtcBody_closure
.type Main_zdtcBody_closure, @object
Main_zdtcBody_closure:
	.quad	ghczmprim_GHCziTypes_TyCon_con_info
	.quad	Main_zdtrModule_closure+1
	.quad	.Lr4wL_closure+1
	.quad	ghczmprim_GHCziTypes_krepzdzt_closure
	.quad	-4709667347457760604
	.quad	7696155391630186329
	.quad	0
	.quad	0
.section .data
.align 8
.align 1
.Lr4wM_closure:
	.quad	ghczmprim_GHCziTypes_KindRepTyConApp_con_info
	.quad	Main_zdtcBody_closure+1
	.quad	ghczmprim_GHCziTypes_ZMZN_closure+1
	.quad	0
.section .data
.align 8
.align 1
.Lr4wN_closure:
	.quad	ghczmprim_GHCziTypes_KindRepFun_con_info
	.quad	.Lr4wB_closure+1
	.quad	.Lr4wM_closure+1
	.quad	0
.section .data
.align 8
.align 1
.Lr4wO_closure:
	.quad	ghczmprim_GHCziTypes_KindRepFun_con_info
	.quad	.Lr4wE_closure+1
	.quad	.Lr4wN_closure+4
	.quad	0
.section .data
.align 8
.align 1
.Lr4wP_closure:
	.quad	ghczmprim_GHCziTypes_KindRepFun_con_info
	.quad	.Lr4wE_closure+1
	.quad	.Lr4wO_closure+4
	.quad	0
.section .data
.align 8
.align 1
.globl Main_zdtczqBody_closure
.type Main_zdtczqBody_closure, @object
Main_zdtczqBody_closure:
	.quad	ghczmprim_GHCziTypes_TyCon_con_info
	.quad	Main_zdtrModule_closure+1
	.quad	.Lr4wR_closure+1
	.quad	.Lr4wP_closure+4
	.quad	2585923215485964160
	.quad	-3878006186137867375
	.quad	0
	.quad	0
.section .text
.align 8
.align 8
	.quad	4294967301
	.quad	0
	.long	14
	.long	0
.globl Main_position_info
.type Main_position_info, @function
Main_position_info:
.Lc59t:
	leaq -8(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc59u
.Lc59v:
	movq $.Lc59q_info,-8(%rbp)
	movq %r14,%rbx
	addq $-8,%rbp
	testb $7,%bl
	jne .Lc59q
.Lc59r:
	jmp *(%rbx)
.align 8
	.quad	0
	.long	30
	.long	0
.Lc59q_info:
.Lc59q:
	movq 7(%rbx),%rax
	movq %rax,%rbx
	andq $-8,%rbx
	addq $8,%rbp
	jmp *(%rbx)
.Lc59u:
	movl $Main_position_closure,%ebx
	jmp *-8(%r13)
	.size Main_position_info, .-Main_position_info
.section .data
.align 8
.align 1
.globl Main_position_closure
.type Main_position_closure, @object
Main_position_closure:
	.quad	Main_position_info
.section .text
.align 8
.align 8
	.quad	4294967301
	.quad	0
	.long	14
	.long	0
.globl Main_velocity_info
.type Main_velocity_info, @function
Main_velocity_info:
.Lc59L:
	leaq -8(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc59M
.Lc59N:
	movq $.Lc59I_info,-8(%rbp)
	movq %r14,%rbx
	addq $-8,%rbp
	testb $7,%bl
	jne .Lc59I
.Lc59J:
	jmp *(%rbx)
.align 8
	.quad	0
	.long	30
	.long	0
.Lc59I_info:
.Lc59I:
	movq 15(%rbx),%rax
	movq %rax,%rbx
	andq $-8,%rbx
	addq $8,%rbp
	jmp *(%rbx)
.Lc59M:
	movl $Main_velocity_closure,%ebx
	jmp *-8(%r13)
	.size Main_velocity_info, .-Main_velocity_info
.section .data
.align 8
.align 1
.globl Main_velocity_closure
.type Main_velocity_closure, @object
Main_velocity_closure:
	.quad	Main_velocity_info
.section .text
.align 8
.align 8
	.quad	4294967301
	.quad	0
	.long	14
	.long	0
.globl Main_mass_info
.type Main_mass_info, @function
Main_mass_info:
.Lc5a3:
	leaq -8(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc5a4
.Lc5a5:
	movq $.Lc5a0_info,-8(%rbp)
	movq %r14,%rbx
	addq $-8,%rbp
	testb $7,%bl
	jne .Lc5a0
.Lc5a1:
	jmp *(%rbx)
.align 8
	.quad	0
	.long	30
	.long	0
.Lc5a0_info:
.Lc5a0:
	movq 23(%rbx),%rax
	movq %rax,%rbx
	andq $-8,%rbx
	addq $8,%rbp
	jmp *(%rbx)
.Lc5a4:
	movl $Main_mass_closure,%ebx
	jmp *-8(%r13)
	.size Main_mass_info, .-Main_mass_info
.section .data
.align 8
.align 1
.globl Main_mass_closure
.type Main_mass_closure, @object
Main_mass_closure:
	.quad	Main_mass_info
.section .text
.align 8
.align 8
	.quad	12884901911
	.quad	0
	.long	14
	.long	0
.globl Main_zdWVector_info
.type Main_zdWVector_info, @function
Main_zdWVector_info:
.Lc5al:
	leaq -24(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc5az
.Lc5aA:
	movq $.Lc5ai_info,-24(%rbp)
	movq %r14,%rbx
	movq %rsi,-16(%rbp)
	movq %rdi,-8(%rbp)
	addq $-24,%rbp
	testb $7,%bl
	jne .Lc5ai
.Lc5aj:
	jmp *(%rbx)
.align 8
	.quad	2
	.long	30
	.long	0
.Lc5ai_info:
.Lc5ai:
	movq 8(%rbp),%rsi
	movq $.Lc5ao_info,(%rbp)
	movq %rbx,%rax
	movq %rsi,%rbx
	movq %rax,8(%rbp)
	testb $7,%bl
	jne .Lc5ao
.Lc5ap:
	jmp *(%rbx)
.align 8
	.quad	2
	.long	30
	.long	0
.Lc5ao_info:
.Lc5ao:
	movq 16(%rbp),%rdi
	movq $.Lc5at_info,(%rbp)
	movq %rbx,%rax
	movq %rdi,%rbx
	movq %rax,16(%rbp)
	testb $7,%bl
	jne .Lc5at
.Lc5au:
	jmp *(%rbx)
.align 8
	.quad	2
	.long	30
	.long	0
.Lc5at_info:
.Lc5at:
	movq 8(%rbp),%rax
	movq 16(%rbp),%rcx
	addq $32,%r12
	cmpq 856(%r13),%r12
	ja .Lc5aF
.Lc5aE:
	movq $Main_Vector_con_info,-24(%r12)
	movq %rax,-16(%r12)
	movq %rcx,-8(%r12)
	movq %rbx,(%r12)
	leaq -23(%r12),%rax
	movq %rax,%rbx
	addq $24,%rbp
	jmp *(%rbp)
.Lc5az:
	movl $Main_zdWVector_closure,%ebx
	jmp *-8(%r13)
.Lc5aF:
	movq $32,904(%r13)
	jmp stg_gc_unpt_r1
	.size Main_zdWVector_info, .-Main_zdWVector_info
.section .data
.align 8
.align 1
.globl Main_zdWVector_closure
.type Main_zdWVector_closure, @object
Main_zdWVector_closure:
	.quad	Main_zdWVector_info
.section .text
.align 8
.align 8
	.quad	12884901911
	.quad	0
	.long	14
	.long	0
.globl Main_zdWBody_info
.type Main_zdWBody_info, @function
Main_zdWBody_info:
.Lc5aR:
	leaq -24(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc5b5
.Lc5b6:
	movq $.Lc5aO_info,-24(%rbp)
	movq %r14,%rbx
	movq %rsi,-16(%rbp)
	movq %rdi,-8(%rbp)
	addq $-24,%rbp
	testb $7,%bl
	jne .Lc5aO
.Lc5aP:
	jmp *(%rbx)
.align 8
	.quad	2
	.long	30
	.long	0
.Lc5aO_info:
.Lc5aO:
	movq 8(%rbp),%rsi
	movq $.Lc5aU_info,(%rbp)
	movq %rbx,%rax
	movq %rsi,%rbx
	movq %rax,8(%rbp)
	testb $7,%bl
	jne .Lc5aU
.Lc5aV:
	jmp *(%rbx)
.align 8
	.quad	2
	.long	30
	.long	0
.Lc5aU_info:
.Lc5aU:
	movq 16(%rbp),%rdi
	movq $.Lc5aZ_info,(%rbp)
	movq %rbx,%rax
	movq %rdi,%rbx
	movq %rax,16(%rbp)
	testb $7,%bl
	jne .Lc5aZ
.Lc5b0:
	jmp *(%rbx)
.align 8
	.quad	2
	.long	30
	.long	0
.Lc5aZ_info:
.Lc5aZ:
	movq 8(%rbp),%rax
	movq 16(%rbp),%rcx
	addq $32,%r12
	cmpq 856(%r13),%r12
	ja .Lc5bb
.Lc5ba:
	movq $Main_Body_con_info,-24(%r12)
	movq %rax,-16(%r12)
	movq %rcx,-8(%r12)
	movq %rbx,(%r12)
	leaq -23(%r12),%rax
	movq %rax,%rbx
	addq $24,%rbp
	jmp *(%rbp)
.Lc5b5:
	movl $Main_zdWBody_closure,%ebx
	jmp *-8(%r13)
.Lc5bb:
	movq $32,904(%r13)
	jmp stg_gc_unpt_r1
	.size Main_zdWBody_info, .-Main_zdWBody_info
.section .data
.align 8
.align 1
.globl Main_zdWBody_closure
.type Main_zdWBody_closure, @object
Main_zdWBody_closure:
	.quad	Main_zdWBody_info
.section .rodata.str,"aMS",@progbits,1
.align 1
.align 1
i5bh_str:
	.string "main:Main.Body"
.section .text
.align 8
.align 8
	.long	i5bh_str-(Main_Body_con_info)+0
	.long	0
	.quad	3
	.long	1
	.long	0
.globl Main_Body_con_info
.type Main_Body_con_info, @object
Main_Body_con_info:
.Lc5bg:
	incq %rbx
	jmp *(%rbp)
	.size Main_Body_con_info, .-Main_Body_con_info
.section .rodata.str,"aMS",@progbits,1
.align 1
.align 1
i5bm_str:
	.string "main:Main.Vector"
.section .text
.align 8
.align 8
	.long	i5bm_str-(Main_Vector_con_info)+0
	.long	0
	.quad	3
	.long	1
	.long	0
.globl Main_Vector_con_info
.type Main_Vector_con_info, @object
Main_Vector_con_info:
.Lc5bl:
	incq %rbx
	jmp *(%rbp)
	.size Main_Vector_con_info, .-Main_Vector_con_info
.section .note.GNU-stack,"",@progbits
.ident "GHC 9.0.2"


