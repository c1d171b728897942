.section .text
.align 8
.globl Oddities_Split_slow
.type Oddities_Split_slow, @function
Oddities_Split_slow:
.Lc2so:
	movss (%rbp),%xmm0
	movq 8(%rbp),%rax
	movq 16(%rbp),%rcx
	movq 24(%rbp),%rdx
	movq %rdx,%rdi
	movq %rcx,%rsi
	movq %rax,%r14
	movss %xmm0,%xmm1
	addq $32,%rbp
	jmp Oddities_Split_info
	.size Oddities_Split_slow, .-Oddities_Split_slow
.section .text
.align 8
.align 8
	.long	Oddities_Split_slow-(Oddities_Split_info)+0
	.long	0
	.quad	836
	.quad	17179869184
	.quad	0
	.long	14
	.long	0
Oddities_Split_info:
.Lc2st:
.Lc2sv:
	addq $40,%r12
	cmpq 856(%r13),%r12
	ja .Lc2sx
.Lc2sw:
	movq $Oddities_Split_con_info,-32(%r12)
	movq %r14,-24(%r12)
	movss %xmm1,-16(%r12)
	movq %rsi,-8(%r12)
	movq %rdi,(%r12)
	leaq -28(%r12),%rax
	movq %rax,%rbx
	jmp *(%rbp)
.Lc2sx:
	movq $40,904(%r13)
.Lc2su:
	movl $Oddities_Split_closure,%ebx
	movss %xmm1,-32(%rbp)
	movq %r14,-24(%rbp)
	movq %rsi,-16(%rbp)
	movq %rdi,-8(%rbp)
	addq $-32,%rbp
	jmp *-8(%r13)
	.size Oddities_Split_info, .-Oddities_Split_info
.section .data
.align 8
.align 1
.globl Oddities_Split_closure
.type Oddities_Split_closure, @object
Oddities_Split_closure:
	.quad	Oddities_Split_info
.section .text
.align 8
.align 8
	.quad	12884901909
	.quad	0
	.long	14
	.long	0
Oddities_Wide_info:
.Lc2sI:
.Lc2sK:
	addq $32,%r12
	cmpq 856(%r13),%r12
	ja .Lc2sM
.Lc2sL:
	movq $Oddities_Wide_con_info,-24(%r12)
	movq %r14,-16(%r12)
	movq %rdi,-8(%r12)
	movq %rsi,(%r12)
	leaq -21(%r12),%rax
	movq %rax,%rbx
	jmp *(%rbp)
.Lc2sM:
	movq $32,904(%r13)
.Lc2sJ:
	movl $Oddities_Wide_closure,%ebx
	jmp *-8(%r13)
	.size Oddities_Wide_info, .-Oddities_Wide_info
.section .data
.align 8
.align 1
.globl Oddities_Wide_closure
.type Oddities_Wide_closure, @object
Oddities_Wide_closure:
	.quad	Oddities_Wide_info
.section .text
.align 8
.align 8
	.quad	8589934607
	.quad	0
	.long	14
	.long	0
Oddities_ZCzp_info:
.Lc2sV:
.Lc2sX:
	addq $24,%r12
	cmpq 856(%r13),%r12
	ja .Lc2sZ
.Lc2sY:
	movq $Oddities_ZCzp_con_info,-16(%r12)
	movq %r14,-8(%r12)
	movq %rsi,(%r12)
	leaq -14(%r12),%rax
	movq %rax,%rbx
	jmp *(%rbp)
.Lc2sZ:
	movq $24,904(%r13)
.Lc2sW:
	movl $Oddities_ZCzp_closure,%ebx
	jmp *-8(%r13)
	.size Oddities_ZCzp_info, .-Oddities_ZCzp_info
.section .data
.align 8
.align 1
.globl Oddities_ZCzp_closure
.type Oddities_ZCzp_closure, @object
Oddities_ZCzp_closure:
	.quad	Oddities_ZCzp_info
.section .data
.align 8
.align 1
.globl Oddities_None_closure
.type Oddities_None_closure, @object
Oddities_None_closure:
	.quad	Oddities_None_con_info
.section .data
.align 8
.align 1
.globl Oddities_Amber_closure
.type Oddities_Amber_closure, @object
Oddities_Amber_closure:
	.quad	Oddities_Amber_con_info
.section .data
.align 8
.align 1
.globl Oddities_Blue_closure
.type Oddities_Blue_closure, @object
Oddities_Blue_closure:
	.quad	Oddities_Blue_con_info
.section .data
.align 8
.align 1
.globl Oddities_Green_closure
.type Oddities_Green_closure, @object
Oddities_Green_closure:
	.quad	Oddities_Green_con_info
.section .data
.align 8
.align 1
.globl Oddities_Red_closure
.type Oddities_Red_closure, @object
Oddities_Red_closure:
	.quad	Oddities_Red_con_info
.section .data
.align 8
.align 1
.globl Oddities_Neither_closure
.type Oddities_Neither_closure, @object
Oddities_Neither_closure:
	.quad	Oddities_Neither_con_info
.section .text
.align 8
.align 8
	.quad	8589934607
	.quad	0
	.long	14
	.long	0
Oddities_Both_info:
.Lc2te:
.Lc2tg:
	addq $24,%r12
	cmpq 856(%r13),%r12
	ja .Lc2ti
.Lc2th:
	movq $Oddities_Both_con_info,-16(%r12)
	movq %r14,-8(%r12)
	movq %rsi,(%r12)
	leaq -15(%r12),%rax
	movq %rax,%rbx
	jmp *(%rbp)
.Lc2ti:
	movq $24,904(%r13)
.Lc2tf:
	movl $Oddities_Both_closure,%ebx
	jmp *-8(%r13)
	.size Oddities_Both_info, .-Oddities_Both_info
.section .data
.align 8
.align 1
.globl Oddities_Both_closure
.type Oddities_Both_closure, @object
Oddities_Both_closure:
	.quad	Oddities_Both_info
.section .text
.align 8
.align 8
	.quad	12884901903
	.quad	0
	.long	14
	.long	0
Oddities_Shown_info:
.Lc2tr:
.Lc2tt:
	addq $24,%r12
	cmpq 856(%r13),%r12
	ja .Lc2tv
.Lc2tu:
	movq $Oddities_Shown_con_info,-16(%r12)
	movq %r14,-8(%r12)
	movq %rsi,(%r12)
	leaq -14(%r12),%rax
	movq %rax,%rbx
	jmp *(%rbp)
.Lc2tv:
	movq $24,904(%r13)
.Lc2ts:
	movl $Oddities_Shown_closure,%ebx
	jmp *-8(%r13)
	.size Oddities_Shown_info, .-Oddities_Shown_info
.section .data
.align 8
.align 1
.globl Oddities_Shown_closure
.type Oddities_Shown_closure, @object
Oddities_Shown_closure:
	.quad	Oddities_Shown_info
.section .text
.align 8
.align 8
	.quad	8589934596
	.quad	0
	.long	14
	.long	0
Oddities_IsInt_info:
.Lc2tE:
.Lc2tG:
	addq $16,%r12
	cmpq 856(%r13),%r12
	ja .Lc2tI
.Lc2tH:
	movq $Oddities_IsInt_con_info,-8(%r12)
	movq %r14,(%r12)
	leaq -7(%r12),%rax
	movq %rax,%rbx
	jmp *(%rbp)
.Lc2tI:
	movq $16,904(%r13)
.Lc2tF:
	movl $Oddities_IsInt_closure,%ebx
	jmp *-8(%r13)
	.size Oddities_IsInt_info, .-Oddities_IsInt_info
.section .data
.align 8
.align 1
.globl Oddities_IsInt_closure
.type Oddities_IsInt_closure, @object
Oddities_IsInt_closure:
	.quad	Oddities_IsInt_info
.section .text
.align 8
.align 8
	.quad	4294967301
	.quad	0
	.long	14
	.long	0
Oddities_Full_info:
.Lc2tR:
.Lc2tT:
	addq $16,%r12
	cmpq 856(%r13),%r12
	ja .Lc2tV
.Lc2tU:
	movq $Oddities_Full_con_info,-8(%r12)
	movq %r14,(%r12)
	leaq -6(%r12),%rax
	movq %rax,%rbx
	jmp *(%rbp)
.Lc2tV:
	movq $16,904(%r13)
.Lc2tS:
	movl $Oddities_Full_closure,%ebx
	jmp *-8(%r13)
	.size Oddities_Full_info, .-Oddities_Full_info
.section .data
.align 8
.align 1
.globl Oddities_Full_closure
.type Oddities_Full_closure, @object
Oddities_Full_closure:
	.quad	Oddities_Full_info
.section .data
.align 8
.align 1
.globl Oddities_Empty_closure
.type Oddities_Empty_closure, @object
Oddities_Empty_closure:
	.quad	Oddities_Empty_con_info
.section .data
.align 8
.align 1
.globl Oddities_On_closure
.type Oddities_On_closure, @object
Oddities_On_closure:
	.quad	Oddities_On_con_info
.section .data
.align 8
.align 1
.globl Oddities_Off_closure
.type Oddities_Off_closure, @object
Oddities_Off_closure:
	.quad	Oddities_Off_con_info
.section .text
.align 8
.align 8
	.quad	8589934607
	.quad	0
	.long	14
	.long	0
Oddities_CZCSizzed_info:
.Lc2u7:
.Lc2u9:
	addq $24,%r12
	cmpq 856(%r13),%r12
	ja .Lc2ub
.Lc2ua:
	movq $Oddities_CZCSizzed_con_info,-16(%r12)
	movq %r14,-8(%r12)
	movq %rsi,(%r12)
	leaq -15(%r12),%rax
	movq %rax,%rbx
	jmp *(%rbp)
.Lc2ub:
	movq $24,904(%r13)
.Lc2u8:
	movl $Oddities_CZCSizzed_closure,%ebx
	jmp *-8(%r13)
	.size Oddities_CZCSizzed_info, .-Oddities_CZCSizzed_info
.section .data
.align 8
.align 1
.globl Oddities_CZCSizzed_closure
.type Oddities_CZCSizzed_closure, @object
Oddities_CZCSizzed_closure:
	.quad	Oddities_CZCSizzed_info
.section .text
.align 8
.align 8
	.quad	2
	.long	18
	.long	base_GHCziNum_zdfNumInt_closure-(.Ls2s6_info)+0
.Ls2s6_info:
.Lc2us:
	leaq -40(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc2ut
.Lc2uu:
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
.Lc2ut:
	jmp *-16(%r13)
	.size .Ls2s6_info, .-.Ls2s6_info
.section .text
.align 8
.align 8
	.quad	8589934607
	.quad	1
	.long	9
	.long	base_GHCziNum_zdfNumInt_closure-(.Ls2s3_info)+0
.Ls2s3_info:
.Lc2uv:
	leaq -24(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc2uw
.Lc2ux:
	addq $32,%r12
	cmpq 856(%r13),%r12
	ja .Lc2uz
.Lc2uy:
	movq 6(%rbx),%rax
	movq $.Ls2s6_info,-24(%r12)
	movq %r14,-8(%r12)
	movq %rsi,(%r12)
	leaq -24(%r12),%rbx
	movl $base_GHCziNum_zdfNumInt_closure,%r14d
	movq $stg_ap_pp_info,-24(%rbp)
	movq %rbx,-16(%rbp)
	movq %rax,-8(%rbp)
	addq $-24,%rbp
	jmp base_GHCziNum_zp_info
.Lc2uz:
	movq $32,904(%r13)
.Lc2uw:
	jmp *-8(%r13)
	.size .Ls2s3_info, .-.Ls2s3_info
.section .text
.align 8
.align 8
	.quad	2
	.long	18
	.long	base_GHCziNum_zdfNumInt_closure-(.Ls2sa_info)+0
.Ls2sa_info:
.Lc2uJ:
	leaq -40(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc2uK
.Lc2uL:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq 24(%rbx),%rbx
	movl $base_GHCziNum_zdfNumInt_closure,%r14d
	movq $stg_ap_pp_info,-40(%rbp)
	movq %rax,-32(%rbp)
	movq %rbx,-24(%rbp)
	addq $-40,%rbp
	jmp base_GHCziNum_zt_info
.Lc2uK:
	jmp *-16(%r13)
	.size .Ls2sa_info, .-.Ls2sa_info
.section .text
.align 8
.align 8
	.quad	8589934607
	.quad	1
	.long	9
	.long	base_GHCziNum_zdfNumInt_closure-(.Ls2s7_info)+0
.Ls2s7_info:
.Lc2uM:
	leaq -24(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc2uN
.Lc2uO:
	addq $32,%r12
	cmpq 856(%r13),%r12
	ja .Lc2uQ
.Lc2uP:
	movq 6(%rbx),%rax
	movq $.Ls2sa_info,-24(%r12)
	movq %r14,-8(%r12)
	movq %rax,(%r12)
	leaq -24(%r12),%rax
	movl $base_GHCziNum_zdfNumInt_closure,%r14d
	movq $stg_ap_pp_info,-24(%rbp)
	movq %rax,-16(%rbp)
	movq %rsi,-8(%rbp)
	addq $-24,%rbp
	jmp base_GHCziNum_zm_info
.Lc2uQ:
	movq $32,904(%r13)
.Lc2uN:
	jmp *-8(%r13)
	.size .Ls2s7_info, .-.Ls2s7_info
.section .text
.align 8
.align 8
	.quad	3
	.long	15
	.long	base_GHCziNum_zdfNumInt_closure-(.Ls2se_info)+0
.Ls2se_info:
.Lc2uV:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc2uW
.Lc2uX:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq 24(%rbx),%rcx
	movq 32(%rbx),%rbx
	movq %rcx,%rsi
	movq %rax,%r14
	addq $-16,%rbp
	jmp .Ls2s3_info
.Lc2uW:
	jmp *-16(%r13)
	.size .Ls2se_info, .-.Ls2se_info
.section .text
.align 8
.align 8
	.quad	3
	.long	15
	.long	base_GHCziNum_zdfNumInt_closure-(.Ls2sd_info)+0
.Ls2sd_info:
.Lc2v3:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc2v4
.Lc2v5:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq 24(%rbx),%rcx
	movq 32(%rbx),%rbx
	movq %rcx,%rsi
	movq %rax,%r14
	addq $-16,%rbp
	jmp .Ls2s3_info
.Lc2v4:
	jmp *-16(%r13)
	.size .Ls2sd_info, .-.Ls2sd_info
.section .text
.align 8
.align 8
	.quad	4294967301
	.quad	2
	.long	11
	.long	base_GHCziNum_zdfNumInt_closure-(.Ls2sc_info)+0
.Ls2sc_info:
.Lc2vc:
.Lc2ve:
	movq 7(%rbx),%rax
	movq 15(%rbx),%rbx
	movq %rax,%rsi
	jmp .Ls2s7_info
	.size .Ls2sc_info, .-.Ls2sc_info
.section .text
.align 8
.align 8
	.quad	8589934607
	.quad	2
	.long	14
	.long	0
.globl Oddities_local_info
.type Oddities_local_info, @function
Oddities_local_info:
.Lc2vf:
.Lc2vh:
	addq $184,%r12
	cmpq 856(%r13),%r12
	ja .Lc2vj
.Lc2vi:
	movq $.Ls2s3_info,-176(%r12)
	movq %r14,-168(%r12)
	leaq -174(%r12),%rax
	movq $.Ls2s7_info,-160(%r12)
	movq %r14,-152(%r12)
	leaq -158(%r12),%rbx
	movq $.Ls2se_info,-144(%r12)
	movq %rsi,-128(%r12)
	movq %r14,-120(%r12)
	movq %rax,-112(%r12)
	leaq -144(%r12),%rcx
	movq $ghczmprim_GHCziTypes_ZC_con_info,-104(%r12)
	movq %rcx,-96(%r12)
	movq $ghczmprim_GHCziTypes_ZMZN_closure+1,-88(%r12)
	leaq -102(%r12),%rcx
	movq $.Ls2sd_info,-80(%r12)
	movq %r14,-64(%r12)
	movq %rsi,-56(%r12)
	movq %rax,-48(%r12)
	leaq -80(%r12),%rax
	movq $ghczmprim_GHCziTypes_ZC_con_info,-40(%r12)
	movq %rax,-32(%r12)
	movq %rcx,-24(%r12)
	leaq -38(%r12),%rax
	movq $.Ls2sc_info,-16(%r12)
	movq %rsi,-8(%r12)
	movq %rbx,(%r12)
	leaq -15(%r12),%rbx
	movq %rax,%rsi
	movq %rbx,%r14
	movl $base_GHCziBase_map_closure,%ebx
	jmp stg_ap_pp_fast
.Lc2vj:
	movq $184,904(%r13)
.Lc2vg:
	movl $Oddities_local_closure,%ebx
	jmp *-8(%r13)
	.size Oddities_local_info, .-Oddities_local_info
.section .data
.align 8
.align 1
.globl Oddities_local_closure
.type Oddities_local_closure, @object
Oddities_local_closure:
	.quad	Oddities_local_info
	.quad	base_GHCziBase_map_closure
	.quad	base_GHCziNum_zdfNumInt_closure
	.quad	0
.section .data
.align 8
.align 1
.Lu2wD_srt:
	.quad	stg_SRT_2_info
	.quad	ghczmprim_GHCziClasses_zbzb_closure
	.quad	ghczmprim_GHCziClasses_zdfEqChar_closure
	.quad	0
.section .text
.align 8
.align 8
	.quad	1
	.long	16
	.long	ghczmprim_GHCziClasses_zdfEqChar_closure-(.Ls2rK_info)+0
.Ls2rK_info:
.Lc2vX:
	leaq -40(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc2vY
.Lc2vZ:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movl $ghczmprim_GHCziClasses_zdfEqChar_closure,%r14d
	movq $stg_ap_pp_info,-40(%rbp)
	movq %rax,-32(%rbp)
	movq $stg_CHARLIKE_closure+513,-24(%rbp)
	addq $-40,%rbp
	jmp ghczmprim_GHCziClasses_zeze_info
.Lc2vY:
	jmp *-16(%r13)
	.size .Ls2rK_info, .-.Ls2rK_info
.section .text
.align 8
.align 8
	.quad	1
	.long	16
	.long	ghczmprim_GHCziClasses_zdfEqChar_closure-(.Ls2rI_info)+0
.Ls2rI_info:
.Lc2w4:
	leaq -40(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc2w5
.Lc2w6:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movl $ghczmprim_GHCziClasses_zdfEqChar_closure,%r14d
	movq $stg_ap_pp_info,-40(%rbp)
	movq %rax,-32(%rbp)
	movq $stg_CHARLIKE_closure+545,-24(%rbp)
	addq $-40,%rbp
	jmp ghczmprim_GHCziClasses_zeze_info
.Lc2w5:
	jmp *-16(%r13)
	.size .Ls2rI_info, .-.Ls2rI_info
.section .text
.align 8
.align 8
	.quad	1
	.long	16
	.long	.Lu2wD_srt-(.Ls2rL_info)+0
.Ls2rL_info:
.Lc2w7:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc2w8
.Lc2w9:
	addq $48,%r12
	cmpq 856(%r13),%r12
	ja .Lc2wb
.Lc2wa:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq $.Ls2rK_info,-40(%r12)
	movq %rax,-24(%r12)
	leaq -40(%r12),%rbx
	movq $.Ls2rI_info,-16(%r12)
	movq %rax,(%r12)
	leaq -16(%r12),%rax
	movq %rbx,%rsi
	movq %rax,%r14
	movl $ghczmprim_GHCziClasses_zbzb_closure,%ebx
	addq $-16,%rbp
	jmp stg_ap_pp_fast
.Lc2wb:
	movq $48,904(%r13)
.Lc2w8:
	jmp *-16(%r13)
	.size .Ls2rL_info, .-.Ls2rL_info
.section .text
.align 8
.align 8
	.quad	1
	.long	16
	.long	ghczmprim_GHCziClasses_zdfEqChar_closure-(.Ls2rG_info)+0
.Ls2rG_info:
.Lc2wh:
	leaq -40(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc2wi
.Lc2wj:
	addq $16,%r12
	cmpq 856(%r13),%r12
	ja .Lc2wl
.Lc2wk:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq $ghczmprim_GHCziTypes_Czh_con_info,-8(%r12)
	movq $1234,(%r12)
	leaq -7(%r12),%rbx
	movl $ghczmprim_GHCziClasses_zdfEqChar_closure,%r14d
	movq $stg_ap_pp_info,-40(%rbp)
	movq %rax,-32(%rbp)
	movq %rbx,-24(%rbp)
	addq $-40,%rbp
	jmp ghczmprim_GHCziClasses_zeze_info
.Lc2wl:
	movq $16,904(%r13)
.Lc2wi:
	jmp *-16(%r13)
	.size .Ls2rG_info, .-.Ls2rG_info
.section .text
.align 8
.align 8
	.quad	1
	.long	16
	.long	.Lu2wD_srt-(.Ls2rM_info)+0
.Ls2rM_info:
.Lc2wm:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc2wn
.Lc2wo:
	addq $48,%r12
	cmpq 856(%r13),%r12
	ja .Lc2wq
.Lc2wp:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq $.Ls2rL_info,-40(%r12)
	movq %rax,-24(%r12)
	leaq -40(%r12),%rbx
	movq $.Ls2rG_info,-16(%r12)
	movq %rax,(%r12)
	leaq -16(%r12),%rax
	movq %rbx,%rsi
	movq %rax,%r14
	movl $ghczmprim_GHCziClasses_zbzb_closure,%ebx
	addq $-16,%rbp
	jmp stg_ap_pp_fast
.Lc2wq:
	movq $48,904(%r13)
.Lc2wn:
	jmp *-16(%r13)
	.size .Ls2rM_info, .-.Ls2rM_info
.section .text
.align 8
.align 8
	.quad	1
	.long	16
	.long	ghczmprim_GHCziClasses_zdfEqChar_closure-(.Ls2rE_info)+0
.Ls2rE_info:
.Lc2wv:
	leaq -40(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc2ww
.Lc2wx:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movl $ghczmprim_GHCziClasses_zdfEqChar_closure,%r14d
	movq $stg_ap_pp_info,-40(%rbp)
	movq %rax,-32(%rbp)
	movq $stg_CHARLIKE_closure+625,-24(%rbp)
	addq $-40,%rbp
	jmp ghczmprim_GHCziClasses_zeze_info
.Lc2ww:
	jmp *-16(%r13)
	.size .Ls2rE_info, .-.Ls2rE_info
.section .text
.align 8
.align 8
	.quad	4294967301
	.quad	0
	.long	14
	.long	.Lu2wD_srt-(Oddities_z3bbU_info)+0
.globl Oddities_z3bbU_info
.type Oddities_z3bbU_info, @function
Oddities_z3bbU_info:
.Lc2wy:
.Lc2wA:
	addq $48,%r12
	cmpq 856(%r13),%r12
	ja .Lc2wC
.Lc2wB:
	movq $.Ls2rM_info,-40(%r12)
	movq %r14,-24(%r12)
	leaq -40(%r12),%rax
	movq $.Ls2rE_info,-16(%r12)
	movq %r14,(%r12)
	leaq -16(%r12),%rbx
	movq %rax,%rsi
	movq %rbx,%r14
	movl $ghczmprim_GHCziClasses_zbzb_closure,%ebx
	jmp stg_ap_pp_fast
.Lc2wC:
	movq $48,904(%r13)
.Lc2wz:
	movl $Oddities_z3bbU_closure,%ebx
	jmp *-8(%r13)
	.size Oddities_z3bbU_info, .-Oddities_z3bbU_info
.section .data
.align 8
.align 1
.globl Oddities_z3bbU_closure
.type Oddities_z3bbU_closure, @object
Oddities_z3bbU_closure:
	.quad	Oddities_z3bbU_info
	.quad	0
.section .text
.align 8
.align 8
	.quad	4294967301
	.quad	0
	.long	14
	.long	Oddities_z3bbU_closure-(Oddities_zdfstableZZC1ZZCmainZZCOdditiesZZCzz3bbU_info)+0
.globl Oddities_zdfstableZZC1ZZCmainZZCOdditiesZZCzz3bbU_info
.type Oddities_zdfstableZZC1ZZCmainZZCOdditiesZZCzz3bbU_info, @function
Oddities_zdfstableZZC1ZZCmainZZCOdditiesZZCzz3bbU_info:
.Lc2x4:
.Lc2x6:
	jmp Oddities_z3bbU_info
	.size Oddities_zdfstableZZC1ZZCmainZZCOdditiesZZCzz3bbU_info, .-Oddities_zdfstableZZC1ZZCmainZZCOdditiesZZCzz3bbU_info
.section .data
.align 8
.align 1
.globl Oddities_zdfstableZZC1ZZCmainZZCOdditiesZZCzz3bbU_closure
.type Oddities_zdfstableZZC1ZZCmainZZCOdditiesZZCzz3bbU_closure, @object
Oddities_zdfstableZZC1ZZCmainZZCOdditiesZZCzz3bbU_closure:
	.quad	Oddities_zdfstableZZC1ZZCmainZZCOdditiesZZCzz3bbU_info
	.quad	0
.section .data
.align 8
.align 1
.Lu2zi_srt:
	.quad	stg_SRT_2_info
	.quad	base_GHCziFloat_zdfNumDouble_closure
	.quad	base_GHCziBase_zdfMonadIO_closure
	.quad	0
.section .data
.align 8
.align 1
.Lu2zj_srt:
	.quad	stg_SRT_4_info
	.quad	base_GHCziReal_fromIntegral_closure
	.quad	base_GHCziPtr_nullFunPtr_closure
	.quad	base_GHCziFloat_zdfNumDouble_closure
	.quad	base_GHCziReal_zdfIntegralInt_closure
	.quad	0
.section .data
.align 8
.align 1
.Lu2zk_srt:
	.quad	stg_SRT_2_info
	.quad	base_GHCziBase_zdfMonadIO_closure
	.quad	.Lu2zj_srt
	.quad	0
.section .text
.align 8
.align 8
	.quad	1
	.long	16
	.long	base_GHCziPtr_nullFunPtr_closure-(.Ls2ry_info)+0
.Ls2ry_info:
.Lc2xx:
	leaq -32(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc2xK
.Lc2xL:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq $.Lc2xu_info,-32(%rbp)
	movl $base_GHCziPtr_nullFunPtr_closure,%ebx
	movq %rax,-24(%rbp)
	addq $-32,%rbp
	testb $7,%bl
	jne .Lc2xu
.Lc2xv:
	jmp *(%rbx)
.align 8
	.quad	1
	.long	30
	.long	0
.Lc2xu_info:
.Lc2xu:
	movq 8(%rbp),%rax
	movq 7(%rbx),%rbx
	movq $.Lc2xA_info,(%rbp)
	movq %rbx,%rcx
	movq %rax,%rbx
	movq %rcx,8(%rbp)
	testb $7,%bl
	jne .Lc2xA
.Lc2xB:
	jmp *(%rbx)
.align 8
	.quad	65
	.long	30
	.long	0
.Lc2xA_info:
.Lc2xA:
	movq 8(%rbp),%rax
	movq 7(%rbx),%rbx
	movq $.Lc2xH_info,8(%rbp)
	addq $8,%rbp
	movq 872(%r13),%rcx
	movq 24(%rcx),%rdx
	movq %rbp,16(%rdx)
	movq 888(%r13),%rdx
	leaq 8(%r12),%rsi
	movq %rsi,8(%rdx)
	leaq 8(%r12),%rsi
	subq (%rdx),%rsi
	movq 104(%rcx),%rdx
	subq %rsi,%rdx
	movq %rdx,104(%rcx)
	subq $8,%rsp
	movq %r13,%rdi
	xorl %esi,%esi
	movq %rax,%rcx
	xorl %eax,%eax
	movq %rcx,%r14
	call suspendThread
	addq $8,%rsp
	subq $8,%rsp
	movq %rbx,%rdi
	movq %rax,%rbx
	xorl %eax,%eax
	call *%r14
	addq $8,%rsp
	subq $8,%rsp
	movq %rbx,%rdi
	movq %rax,%rbx
	xorl %eax,%eax
	call resumeThread
	addq $8,%rsp
	movq %rax,%r13
	movq 872(%r13),%rax
	movq 24(%rax),%rcx
	movq 16(%rcx),%rbp
	leaq 192(%rcx),%r15
	movq $0,904(%r13)
	movq 888(%r13),%rcx
	movq 8(%rcx),%rdx
	leaq -8(%rdx),%r12
	movq (%rcx),%rsi
	movslq 48(%rcx),%rcx
	shlq $12,%rcx
	decq %rcx
	movq %rsi,%rdi
	addq %rcx,%rdi
	movq %rdi,856(%r13)
	subq %rsi,%rdx
	movq 104(%rax),%rcx
	addq %rdx,%rcx
	movq %rcx,104(%rax)
	jmp *(%rbp)
.align 8
	.quad	0
	.long	30
	.long	0
.Lc2xH_info:
.Lc2xH:
	addq $16,%r12
	cmpq 856(%r13),%r12
	ja .Lc2xQ
.Lc2xP:
	movq $ghczmprim_GHCziTypes_Izh_con_info,-8(%r12)
	movq %rbx,(%r12)
	leaq -7(%r12),%rax
	movq %rax,%rbx
	addq $8,%rbp
	jmp *(%rbp)
.Lc2xK:
	jmp *-16(%r13)
.Lc2xQ:
	movq $16,904(%r13)
	jmp stg_gc_unbx_r1
	.size .Ls2ry_info, .-.Ls2ry_info
.section .text
.align 8
.align 8
	.quad	1
	.long	16
	.long	.Lu2zj_srt-(.Ls2rz_info)+0
.Ls2rz_info:
.Lc2y1:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc2y2
.Lc2y3:
	addq $24,%r12
	cmpq 856(%r13),%r12
	ja .Lc2y5
.Lc2y4:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq $.Ls2ry_info,-16(%r12)
	movq %rax,(%r12)
	leaq -16(%r12),%rax
	movq %rax,%rdi
	movl $base_GHCziFloat_zdfNumDouble_closure,%esi
	movl $base_GHCziReal_zdfIntegralInt_closure,%r14d
	movl $base_GHCziReal_fromIntegral_closure,%ebx
	addq $-16,%rbp
	jmp stg_ap_ppp_fast
.Lc2y5:
	movq $24,904(%r13)
.Lc2y2:
	jmp *-16(%r13)
	.size .Ls2rz_info, .-.Ls2rz_info
.section .text
.align 8
.align 8
	.quad	2
	.long	18
	.long	.Lu2zj_srt-(.Ls2rA_info)+0
.Ls2rA_info:
.Lc2y6:
	leaq -40(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc2y7
.Lc2y8:
	addq $24,%r12
	cmpq 856(%r13),%r12
	ja .Lc2ya
.Lc2y9:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq 24(%rbx),%rbx
	movq $.Ls2rz_info,-16(%r12)
	movq %rax,(%r12)
	leaq -16(%r12),%rax
	movl $base_GHCziFloat_zdfNumDouble_closure,%r14d
	movq $stg_ap_pp_info,-40(%rbp)
	movq %rbx,-32(%rbp)
	movq %rax,-24(%rbp)
	addq $-40,%rbp
	jmp base_GHCziNum_zp_info
.Lc2ya:
	movq $24,904(%r13)
.Lc2y7:
	jmp *-16(%r13)
	.size .Ls2rA_info, .-.Ls2rA_info
.section .text
.align 8
.align 8
	.quad	2
	.long	18
	.long	.Lu2zk_srt-(.Ls2rB_info)+0
.Ls2rB_info:
.Lc2yb:
	leaq -32(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc2yc
.Lc2yd:
	addq $32,%r12
	cmpq 856(%r13),%r12
	ja .Lc2yf
.Lc2ye:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq 24(%rbx),%rbx
	movq $.Ls2rA_info,-24(%r12)
	movq %rax,-8(%r12)
	movq %rbx,(%r12)
	leaq -24(%r12),%rax
	movl $base_GHCziBase_zdfMonadIO_closure,%r14d
	movq $stg_ap_p_info,-32(%rbp)
	movq %rax,-24(%rbp)
	addq $-32,%rbp
	jmp base_GHCziBase_return_info
.Lc2yf:
	movq $32,904(%r13)
.Lc2yc:
	jmp *-16(%r13)
	.size .Ls2rB_info, .-.Ls2rB_info
.section .text
.align 8
.align 8
	.quad	4294967299
	.quad	4294967296
	.long	10
	.long	base_GHCziFloat_zdfNumDouble_closure-(.Ls2ro_info)+0
.Ls2ro_info:
.Lc2ys:
	leaq -24(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc2yt
.Lc2yu:
	addq $16,%r12
	cmpq 856(%r13),%r12
	ja .Lc2yw
.Lc2yv:
	movq $ghczmprim_GHCziTypes_Dzh_con_info,-8(%r12)
	movsd .Ln2A4(%rip),%xmm0
	movsd %xmm0,(%r12)
	leaq -7(%r12),%rax
	movq $.Lc2yq_info,-8(%rbp)
	movl $base_GHCziFloat_zdfNumDouble_closure,%r14d
	movq $stg_ap_p_info,-24(%rbp)
	movq %rax,-16(%rbp)
	addq $-24,%rbp
	jmp base_GHCziNum_negate_info
.align 8
	.quad	0
	.long	30
	.long	0
.Lc2yq_info:
.Lc2yq:
	movsd 7(%rbx),%xmm0
	movl $pause,%eax
	movq $.Lc2yC_info,(%rbp)
	movq 872(%r13),%rbx
	movq 24(%rbx),%rcx
	movq %rbp,16(%rcx)
	movq 888(%r13),%rcx
	leaq 8(%r12),%rdx
	movq %rdx,8(%rcx)
	leaq 8(%r12),%rdx
	subq (%rcx),%rdx
	movq 104(%rbx),%rcx
	subq %rdx,%rcx
	movq %rcx,104(%rbx)
	subq $8,%rsp
	movq %r13,%rdi
	movl $1,%esi
	movq %rax,%rbx
	xorl %eax,%eax
	movsd %xmm0,72(%rsp)
	call suspendThread
	addq $8,%rsp
	subq $8,%rsp
	movsd 72(%rsp),%xmm0
	movq %rax,%rcx
	movl $1,%eax
	movq %rcx,%r14
	call *%rbx
	addq $8,%rsp
	subq $8,%rsp
	movq %r14,%rdi
	xorl %eax,%eax
	call resumeThread
	addq $8,%rsp
	movq %rax,%r13
	movq 872(%r13),%rax
	movq 24(%rax),%rbx
	movq 16(%rbx),%rbp
	leaq 192(%rbx),%r15
	movq $0,904(%r13)
	movq 888(%r13),%rbx
	movq 8(%rbx),%rcx
	leaq -8(%rcx),%r12
	movq (%rbx),%rdx
	movslq 48(%rbx),%rbx
	shlq $12,%rbx
	decq %rbx
	movq %rdx,%rsi
	addq %rbx,%rsi
	movq %rsi,856(%r13)
	subq %rdx,%rcx
	movq 104(%rax),%rbx
	addq %rcx,%rbx
	movq %rbx,104(%rax)
	jmp *(%rbp)
.Lc2yw:
	movq $16,904(%r13)
.Lc2yt:
	jmp *-8(%r13)
.align 8
	.quad	0
	.long	30
	.long	0
.Lc2yC_info:
.Lc2yC:
	movl $ghczmprim_GHCziTuple_Z0T_closure+1,%ebx
	addq $8,%rbp
	jmp *(%rbp)
	.size .Ls2ro_info, .-.Ls2ro_info
.section .rodata
.align 8
.align 8
.Ln2A4:
	.byte	241
	.byte	104
	.byte	227
	.byte	136
	.byte	181
	.byte	248
	.byte	228
	.byte	62
.section .text
.align 8
.align 8
	.quad	4294967299
	.quad	1
	.long	9
	.long	0
.Ls2rg_info:
.Lc2yX:
	leaq -8(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc2z3
.Lc2z4:
	movq 7(%rbx),%rax
	movq $.Lc2yU_info,-8(%rbp)
	movq %rax,%rbx
	addq $-8,%rbp
	testb $7,%bl
	jne .Lc2yU
.Lc2yV:
	jmp *(%rbx)
.align 8
	.quad	0
	.long	30
	.long	0
.Lc2yU_info:
.Lc2yU:
	addq $16,%r12
	cmpq 856(%r13),%r12
	ja .Lc2z7
.Lc2z6:
	movq 7(%rbx),%rax
	movl $putchar,%ebx
	subq $8,%rsp
	movq %rax,%rdi
	xorl %eax,%eax
	call *%rbx
	addq $8,%rsp
	movq $ghczmprim_GHCziTypes_Izh_con_info,-8(%r12)
	movq %rax,(%r12)
	leaq -7(%r12),%rax
	movq %rax,%rbx
	addq $8,%rbp
	jmp *(%rbp)
.Lc2z3:
	jmp *-8(%r13)
.Lc2z7:
	movq $16,904(%r13)
	jmp stg_gc_unpt_r1
	.size .Ls2rg_info, .-.Ls2rg_info
.section .text
.align 8
.align 8
	.quad	1
	.long	16
	.long	.Lu2zi_srt-(.Ls2rp_info)+0
.Ls2rp_info:
.Lc2z8:
	leaq -40(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc2z9
.Lc2za:
	addq $32,%r12
	cmpq 856(%r13),%r12
	ja .Lc2zc
.Lc2zb:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq $.Ls2ro_info,-24(%r12)
	leaq -23(%r12),%rbx
	movq $.Ls2rg_info,-8(%r12)
	movq %rax,(%r12)
	leaq -7(%r12),%rax
	movl $base_GHCziBase_zdfMonadIO_closure,%r14d
	movq $stg_ap_pp_info,-40(%rbp)
	movq %rax,-32(%rbp)
	movq %rbx,-24(%rbp)
	addq $-40,%rbp
	jmp base_GHCziBase_zgzg_info
.Lc2zc:
	movq $32,904(%r13)
.Lc2z9:
	jmp *-16(%r13)
	.size .Ls2rp_info, .-.Ls2rp_info
.section .text
.align 8
.align 8
	.quad	8589934607
	.quad	2
	.long	14
	.long	0
.globl Oddities_scalezz_info
.type Oddities_scalezz_info, @function
Oddities_scalezz_info:
.Lc2zd:
	leaq -24(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc2ze
.Lc2zf:
	addq $56,%r12
	cmpq 856(%r13),%r12
	ja .Lc2zh
.Lc2zg:
	movq $.Ls2rB_info,-48(%r12)
	movq %r14,-32(%r12)
	movq %rsi,-24(%r12)
	leaq -48(%r12),%rax
	movq $.Ls2rp_info,-16(%r12)
	movq %r14,(%r12)
	leaq -16(%r12),%rbx
	movl $base_GHCziBase_zdfMonadIO_closure,%r14d
	movq $stg_ap_pp_info,-24(%rbp)
	movq %rbx,-16(%rbp)
	movq %rax,-8(%rbp)
	addq $-24,%rbp
	jmp base_GHCziBase_zgzg_info
.Lc2zh:
	movq $56,904(%r13)
.Lc2ze:
	movl $Oddities_scalezz_closure,%ebx
	jmp *-8(%r13)
	.size Oddities_scalezz_info, .-Oddities_scalezz_info
.section .data
.align 8
.align 1
.globl Oddities_scalezz_closure
.type Oddities_scalezz_closure, @object
Oddities_scalezz_closure:
	.quad	Oddities_scalezz_info
	.quad	.Lu2zi_srt
	.quad	.Lu2zk_srt
	.quad	0
.section .text
.align 8
.align 8
	.quad	8589934607
	.quad	0
	.long	14
	.long	Oddities_scalezz_closure-(Oddities_zdfstableZZC2ZZCmainZZCOdditiesZZCscalezzzz_info)+0
.globl Oddities_zdfstableZZC2ZZCmainZZCOdditiesZZCscalezzzz_info
.type Oddities_zdfstableZZC2ZZCmainZZCOdditiesZZCscalezzzz_info, @function
Oddities_zdfstableZZC2ZZCmainZZCOdditiesZZCscalezzzz_info:
.Lc2Al:
.Lc2An:
	jmp Oddities_scalezz_info
	.size Oddities_zdfstableZZC2ZZCmainZZCOdditiesZZCscalezzzz_info, .-Oddities_zdfstableZZC2ZZCmainZZCOdditiesZZCscalezzzz_info
.section .data
.align 8
.align 1
.globl Oddities_zdfstableZZC2ZZCmainZZCOdditiesZZCscalezzzz_closure
.type Oddities_zdfstableZZC2ZZCmainZZCOdditiesZZCscalezzzz_closure, @object
Oddities_zdfstableZZC2ZZCmainZZCOdditiesZZCscalezzzz_closure:
	.quad	Oddities_zdfstableZZC2ZZCmainZZCOdditiesZZCscalezzzz_info
	.quad	0
.section .text
.align 8
.align 8
	.quad	8589934607
	.quad	0
	.long	14
	.long	0
.globl Oddities_indirect_info
.type Oddities_indirect_info, @function
Oddities_indirect_info:
.Lc2Ay:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc2AL
.Lc2AM:
	movq $.Lc2Av_info,-16(%rbp)
	movq %r14,%rbx
	movq %rsi,-8(%rbp)
	addq $-16,%rbp
	testb $7,%bl
	jne .Lc2Av
.Lc2Aw:
	jmp *(%rbx)
.align 8
	.quad	1
	.long	30
	.long	0
.Lc2Av_info:
.Lc2Av:
	movq 8(%rbp),%rsi
	movq 7(%rbx),%rax
	movq $.Lc2AB_info,(%rbp)
	movq %rsi,%rbx
	movq %rax,8(%rbp)
	testb $7,%bl
	jne .Lc2AB
.Lc2AC:
	jmp *(%rbx)
.align 8
	.quad	65
	.long	30
	.long	0
.Lc2AB_info:
.Lc2AB:
	movq 8(%rbp),%rax
	movq 7(%rbx),%rbx
	movq $.Lc2AI_info,8(%rbp)
	addq $8,%rbp
	movq 872(%r13),%rcx
	movq 24(%rcx),%rdx
	movq %rbp,16(%rdx)
	movq 888(%r13),%rdx
	leaq 8(%r12),%rsi
	movq %rsi,8(%rdx)
	leaq 8(%r12),%rsi
	subq (%rdx),%rsi
	movq 104(%rcx),%rdx
	subq %rsi,%rdx
	movq %rdx,104(%rcx)
	subq $8,%rsp
	movq %r13,%rdi
	xorl %esi,%esi
	movq %rax,%rcx
	xorl %eax,%eax
	movq %rcx,%r14
	call suspendThread
	addq $8,%rsp
	subq $8,%rsp
	movq %rbx,%rdi
	movq %rax,%rbx
	xorl %eax,%eax
	call *%r14
	addq $8,%rsp
	subq $8,%rsp
	movq %rbx,%rdi
	movq %rax,%rbx
	xorl %eax,%eax
	call resumeThread
	addq $8,%rsp
	movq %rax,%r13
	movq 872(%r13),%rax
	movq 24(%rax),%rcx
	movq 16(%rcx),%rbp
	leaq 192(%rcx),%r15
	movq $0,904(%r13)
	movq 888(%r13),%rcx
	movq 8(%rcx),%rdx
	leaq -8(%rdx),%r12
	movq (%rcx),%rsi
	movslq 48(%rcx),%rcx
	shlq $12,%rcx
	decq %rcx
	movq %rsi,%rdi
	addq %rcx,%rdi
	movq %rdi,856(%r13)
	subq %rsi,%rdx
	movq 104(%rax),%rcx
	addq %rdx,%rcx
	movq %rcx,104(%rax)
	jmp *(%rbp)
.align 8
	.quad	0
	.long	30
	.long	0
.Lc2AI_info:
.Lc2AI:
	addq $16,%r12
	cmpq 856(%r13),%r12
	ja .Lc2AR
.Lc2AQ:
	movq $ghczmprim_GHCziTypes_Izh_con_info,-8(%r12)
	movq %rbx,(%r12)
	leaq -7(%r12),%rax
	movq %rax,%rbx
	addq $8,%rbp
	jmp *(%rbp)
.Lc2AL:
	movl $Oddities_indirect_closure,%ebx
	jmp *-8(%r13)
.Lc2AR:
	movq $16,904(%r13)
	jmp stg_gc_unbx_r1
	.size Oddities_indirect_info, .-Oddities_indirect_info
.section .data
.align 8
.align 1
.globl Oddities_indirect_closure
.type Oddities_indirect_closure, @object
Oddities_indirect_closure:
	.quad	Oddities_indirect_info
.section .data
.align 8
.align 1
.globl Oddities_release_closure
.type Oddities_release_closure, @object
Oddities_release_closure:
	.quad	base_GHCziPtr_FunPtr_con_info
	.quad	free
.section .text
.align 8
.align 8
	.quad	8589934597
	.quad	0
	.long	14
	.long	0
.globl Oddities_pause_info
.type Oddities_pause_info, @function
Oddities_pause_info:
.Lc2Bs:
	leaq -8(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc2Bt
.Lc2Bu:
	movq $.Lc2Bp_info,-8(%rbp)
	movq %r14,%rbx
	addq $-8,%rbp
	testb $7,%bl
	jne .Lc2Bp
.Lc2Bq:
	jmp *(%rbx)
.align 8
	.quad	0
	.long	30
	.long	0
.Lc2Bp_info:
.Lc2Bp:
	movsd 7(%rbx),%xmm0
	movl $pause,%eax
	movq $.Lc2BA_info,(%rbp)
	movq 872(%r13),%rbx
	movq 24(%rbx),%rcx
	movq %rbp,16(%rcx)
	movq 888(%r13),%rcx
	leaq 8(%r12),%rdx
	movq %rdx,8(%rcx)
	leaq 8(%r12),%rdx
	subq (%rcx),%rdx
	movq 104(%rbx),%rcx
	subq %rdx,%rcx
	movq %rcx,104(%rbx)
	subq $8,%rsp
	movq %r13,%rdi
	movl $1,%esi
	movq %rax,%rbx
	xorl %eax,%eax
	movsd %xmm0,72(%rsp)
	call suspendThread
	addq $8,%rsp
	subq $8,%rsp
	movsd 72(%rsp),%xmm0
	movq %rax,%rcx
	movl $1,%eax
	movq %rcx,%r14
	call *%rbx
	addq $8,%rsp
	subq $8,%rsp
	movq %r14,%rdi
	xorl %eax,%eax
	call resumeThread
	addq $8,%rsp
	movq %rax,%r13
	movq 872(%r13),%rax
	movq 24(%rax),%rbx
	movq 16(%rbx),%rbp
	leaq 192(%rbx),%r15
	movq $0,904(%r13)
	movq 888(%r13),%rbx
	movq 8(%rbx),%rcx
	leaq -8(%rcx),%r12
	movq (%rbx),%rdx
	movslq 48(%rbx),%rbx
	shlq $12,%rbx
	decq %rbx
	movq %rdx,%rsi
	addq %rbx,%rsi
	movq %rsi,856(%r13)
	subq %rdx,%rcx
	movq 104(%rax),%rbx
	addq %rcx,%rbx
	movq %rbx,104(%rax)
	jmp *(%rbp)
.Lc2Bt:
	movl $Oddities_pause_closure,%ebx
	jmp *-8(%r13)
.align 8
	.quad	0
	.long	30
	.long	0
.Lc2BA_info:
.Lc2BA:
	movl $ghczmprim_GHCziTuple_Z0T_closure+1,%ebx
	addq $8,%rbp
	jmp *(%rbp)
	.size Oddities_pause_info, .-Oddities_pause_info
.section .data
.align 8
.align 1
.globl Oddities_pause_closure
.type Oddities_pause_closure, @object
Oddities_pause_closure:
	.quad	Oddities_pause_info
.section .text
.align 8
.align 8
	.quad	8589934597
	.quad	0
	.long	14
	.long	0
.globl Oddities_put_info
.type Oddities_put_info, @function
Oddities_put_info:
.Lc2Cc:
	leaq -8(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc2Ci
.Lc2Cj:
	movq $.Lc2C9_info,-8(%rbp)
	movq %r14,%rbx
	addq $-8,%rbp
	testb $7,%bl
	jne .Lc2C9
.Lc2Ca:
	jmp *(%rbx)
.align 8
	.quad	0
	.long	30
	.long	0
.Lc2C9_info:
.Lc2C9:
	addq $16,%r12
	cmpq 856(%r13),%r12
	ja .Lc2Cm
.Lc2Cl:
	movq 7(%rbx),%rax
	movl $putchar,%ebx
	subq $8,%rsp
	movq %rax,%rdi
	xorl %eax,%eax
	call *%rbx
	addq $8,%rsp
	movq $ghczmprim_GHCziTypes_Izh_con_info,-8(%r12)
	movq %rax,(%r12)
	leaq -7(%r12),%rax
	movq %rax,%rbx
	addq $8,%rbp
	jmp *(%rbp)
.Lc2Ci:
	movl $Oddities_put_closure,%ebx
	jmp *-8(%r13)
.Lc2Cm:
	movq $16,904(%r13)
	jmp stg_gc_unpt_r1
	.size Oddities_put_info, .-Oddities_put_info
.section .data
.align 8
.align 1
.globl Oddities_put_closure
.type Oddities_put_closure, @object
Oddities_put_closure:
	.quad	Oddities_put_info
.section .rodata.str,"aMS",@progbits,1
.align 1
.align 1
.Lr2mI_bytes:
	.string "'C:Sized"
.section .data
.align 8
.align 1
.Lr2mJ_closure:
	.quad	ghczmprim_GHCziTypes_TrNameS_con_info
	.quad	.Lr2mI_bytes
.section .rodata.str,"aMS",@progbits,1
.align 1
.align 1
.Lr2mC_bytes:
	.string "Sized"
.section .data
.align 8
.align 1
.Lr2mD_closure:
	.quad	ghczmprim_GHCziTypes_TrNameS_con_info
	.quad	.Lr2mC_bytes
.section .rodata.str,"aMS",@progbits,1
.align 1
.align 1
.Lr2mA_bytes:
	.string "'Off"
.section .data
.align 8
.align 1
.Lr2mB_closure:
	.quad	ghczmprim_GHCziTypes_TrNameS_con_info
	.quad	.Lr2mA_bytes
.section .rodata.str,"aMS",@progbits,1
.align 1
.align 1
.Lr2my_bytes:
	.string "'On"
.section .data
.align 8
.align 1
.Lr2mz_closure:
	.quad	ghczmprim_GHCziTypes_TrNameS_con_info
	.quad	.Lr2my_bytes
.section .rodata.str,"aMS",@progbits,1
.align 1
.align 1
.Lr2mw_bytes:
	.string "'Empty"
.section .data
.align 8
.align 1
.Lr2mx_closure:
	.quad	ghczmprim_GHCziTypes_TrNameS_con_info
	.quad	.Lr2mw_bytes
.section .rodata.str,"aMS",@progbits,1
.align 1
.align 1
.Lr2mu_bytes:
	.string "'Full"
.section .data
.align 8
.align 1
.Lr2mv_closure:
	.quad	ghczmprim_GHCziTypes_TrNameS_con_info
	.quad	.Lr2mu_bytes
.section .rodata.str,"aMS",@progbits,1
.align 1
.align 1
.Lr2mn_bytes:
	.string "Cell"
.section .data
.align 8
.align 1
.Lr2mo_closure:
	.quad	ghczmprim_GHCziTypes_TrNameS_con_info
	.quad	.Lr2mn_bytes
.section .rodata.str,"aMS",@progbits,1
.align 1
.align 1
.Lr2ml_bytes:
	.string "'Shown"
.section .data
.align 8
.align 1
.Lr2mm_closure:
	.quad	ghczmprim_GHCziTypes_TrNameS_con_info
	.quad	.Lr2ml_bytes
.section .rodata.str,"aMS",@progbits,1
.align 1
.align 1
.Lr2mf_bytes:
	.string "'IsInt"
.section .data
.align 8
.align 1
.Lr2mg_closure:
	.quad	ghczmprim_GHCziTypes_TrNameS_con_info
	.quad	.Lr2mf_bytes
.section .rodata.str,"aMS",@progbits,1
.align 1
.align 1
.Lr2ma_bytes:
	.string "Witness"
.section .data
.align 8
.align 1
.Lr2mb_closure:
	.quad	ghczmprim_GHCziTypes_TrNameS_con_info
	.quad	.Lr2ma_bytes
.section .rodata.str,"aMS",@progbits,1
.align 1
.align 1
.Lr2m8_bytes:
	.string "'Both"
.section .data
.align 8
.align 1
.Lr2m9_closure:
	.quad	ghczmprim_GHCziTypes_TrNameS_con_info
	.quad	.Lr2m8_bytes
.section .rodata.str,"aMS",@progbits,1
.align 1
.align 1
.Lr2m4_bytes:
	.string "'Neither"
.section .data
.align 8
.align 1
.Lr2m5_closure:
	.quad	ghczmprim_GHCziTypes_TrNameS_con_info
	.quad	.Lr2m4_bytes
.section .rodata.str,"aMS",@progbits,1
.align 1
.align 1
.Lr2lZ_bytes:
	.string ":*:"
.section .data
.align 8
.align 1
.Lr2m0_closure:
	.quad	ghczmprim_GHCziTypes_TrNameS_con_info
	.quad	.Lr2lZ_bytes
.section .rodata.str,"aMS",@progbits,1
.align 1
.align 1
.Lr2lX_bytes:
	.string "'Amber"
.section .data
.align 8
.align 1
.Lr2lY_closure:
	.quad	ghczmprim_GHCziTypes_TrNameS_con_info
	.quad	.Lr2lX_bytes
.section .rodata.str,"aMS",@progbits,1
.align 1
.align 1
.Lr2lV_bytes:
	.string "'Blue"
.section .data
.align 8
.align 1
.Lr2lW_closure:
	.quad	ghczmprim_GHCziTypes_TrNameS_con_info
	.quad	.Lr2lV_bytes
.section .rodata.str,"aMS",@progbits,1
.align 1
.align 1
.Lr2lT_bytes:
	.string "'Green"
.section .data
.align 8
.align 1
.Lr2lU_closure:
	.quad	ghczmprim_GHCziTypes_TrNameS_con_info
	.quad	.Lr2lT_bytes
.section .rodata.str,"aMS",@progbits,1
.align 1
.align 1
.Lr2lR_bytes:
	.string "'Red"
.section .data
.align 8
.align 1
.Lr2lS_closure:
	.quad	ghczmprim_GHCziTypes_TrNameS_con_info
	.quad	.Lr2lR_bytes
.section .rodata.str,"aMS",@progbits,1
.align 1
.align 1
.Lr2lO_bytes:
	.string "Colour"
.section .data
.align 8
.align 1
.Lr2lP_closure:
	.quad	ghczmprim_GHCziTypes_TrNameS_con_info
	.quad	.Lr2lO_bytes
.section .rodata.str,"aMS",@progbits,1
.align 1
.align 1
.Lr2lM_bytes:
	.string "'Split"
.section .data
.align 8
.align 1
.Lr2lN_closure:
	.quad	ghczmprim_GHCziTypes_TrNameS_con_info
	.quad	.Lr2lM_bytes
.section .rodata.str,"aMS",@progbits,1
.align 1
.align 1
.Lr2lH_bytes:
	.string "':+"
.section .data
.align 8
.align 1
.Lr2lI_closure:
	.quad	ghczmprim_GHCziTypes_TrNameS_con_info
	.quad	.Lr2lH_bytes
.section .rodata.str,"aMS",@progbits,1
.align 1
.align 1
.Lr2lD_bytes:
	.string "'Wide"
.section .data
.align 8
.align 1
.Lr2lE_closure:
	.quad	ghczmprim_GHCziTypes_TrNameS_con_info
	.quad	.Lr2lD_bytes
.section .rodata.str,"aMS",@progbits,1
.align 1
.align 1
.Lr2ly_bytes:
	.string "'None"
.section .data
.align 8
.align 1
.Lr2lz_closure:
	.quad	ghczmprim_GHCziTypes_TrNameS_con_info
	.quad	.Lr2ly_bytes
.section .rodata.str,"aMS",@progbits,1
.align 1
.align 1
.Lr2lu_bytes:
	.string "Mixed"
.section .data
.align 8
.align 1
.Lr2lv_closure:
	.quad	ghczmprim_GHCziTypes_TrNameS_con_info
	.quad	.Lr2lu_bytes
.section .data
.align 8
.align 1
.Lr2lo_closure:
	.quad	ghczmprim_GHCziTypes_KindRepTyConApp_con_info
	.quad	ghczmprim_GHCziTypes_zdtcIntzh_closure
	.quad	ghczmprim_GHCziTypes_ZMZN_closure+1
	.quad	0
.section .data
.align 8
.align 1
.Lr2ln_closure:
	.quad	ghczmprim_GHCziTypes_KindRepTyConApp_con_info
	.quad	ghczmprim_GHCziTypes_zdtcFloatzh_closure
	.quad	ghczmprim_GHCziTypes_ZMZN_closure+1
	.quad	0
.section .data
.align 8
.align 1
.Lr2lm_closure:
	.quad	ghczmprim_GHCziTypes_KindRepTyConApp_con_info
	.quad	ghczmprim_GHCziTypes_zdtcWordzh_closure
	.quad	ghczmprim_GHCziTypes_ZMZN_closure+1
	.quad	0
.section .data
.align 8
.align 1
.Lr2lp_closure:
	.quad	ghczmprim_GHCziTypes_ZC_con_info
	.quad	.Lr2lm_closure+1
	.quad	ghczmprim_GHCziTypes_ZMZN_closure+1
	.quad	0
.section .data
.align 8
.align 1
.Lr2ll_closure:
	.quad	ghczmprim_GHCziTypes_KindRepTyConApp_con_info
	.quad	ghczmprim_GHCziTypes_zdtcCharzh_closure
	.quad	ghczmprim_GHCziTypes_ZMZN_closure+1
	.quad	0
.section .data
.align 8
.align 1
.Lr2lf_closure:
	.quad	ghczmprim_GHCziTypes_KindRepVar_con_info
	.quad	0
.section .data
.align 8
.align 1
.Lr2lg_closure:
	.quad	ghczmprim_GHCziTypes_KindRepFun_con_info
	.quad	.Lr2lf_closure+2
	.quad	.Lr2lf_closure+2
	.quad	3
.section .data
.align 8
.align 1
.Lr2lh_closure:
	.quad	ghczmprim_GHCziTypes_KindRepFun_con_info
	.quad	.Lr2lf_closure+2
	.quad	.Lr2lg_closure+4
	.quad	3
.section .data
.align 8
.align 1
.Lr2lj_closure:
	.quad	ghczmprim_GHCziTypes_ZC_con_info
	.quad	.Lr2lf_closure+2
	.quad	ghczmprim_GHCziTypes_ZMZN_closure+1
	.quad	3
.section .data
.align 8
.align 1
.Lr2lk_closure:
	.quad	ghczmprim_GHCziTypes_KindRepTyConApp_con_info
	.quad	base_GHCziShow_zdtcShow_closure
	.quad	.Lr2lj_closure+2
	.quad	0
.section .data
.align 8
.align 1
.Lr2lw_closure:
	.quad	ghczmprim_GHCziTypes_ZC_con_info
	.quad	.Lr2lf_closure+2
	.quad	ghczmprim_GHCziTypes_ZMZN_closure+1
	.quad	3
.section .data
.align 8
.align 1
.Lr2mE_closure:
	.quad	ghczmprim_GHCziTypes_ZC_con_info
	.quad	.Lr2lf_closure+2
	.quad	ghczmprim_GHCziTypes_ZMZN_closure+1
	.quad	3
.section .data
.align 8
.align 1
.Lr2le_closure:
	.quad	ghczmprim_GHCziTypes_KindRepVar_con_info
	.quad	1
.section .data
.align 8
.align 1
.Lr2m1_closure:
	.quad	ghczmprim_GHCziTypes_ZC_con_info
	.quad	.Lr2le_closure+2
	.quad	ghczmprim_GHCziTypes_ZMZN_closure+1
	.quad	3
.section .data
.align 8
.align 1
.Lr2m2_closure:
	.quad	ghczmprim_GHCziTypes_ZC_con_info
	.quad	.Lr2lf_closure+2
	.quad	.Lr2m1_closure+2
	.quad	3
.section .data
.align 8
.align 1
.Lr2lc_closure:
	.quad	ghczmprim_GHCziTypes_KindRepTyConApp_con_info
	.quad	ghczmprim_GHCziTypes_zdtcConstraint_closure
	.quad	ghczmprim_GHCziTypes_ZMZN_closure+1
	.quad	0
.section .data
.align 8
.align 1
.Lr2ld_closure:
	.quad	ghczmprim_GHCziTypes_KindRepFun_con_info
	.quad	ghczmprim_GHCziTypes_krepzdzt_closure
	.quad	.Lr2lc_closure+1
	.quad	0
.section .data
.align 8
.align 1
.Lr2lb_closure:
	.quad	ghczmprim_GHCziTypes_KindRepTyConApp_con_info
	.quad	ghczmprim_GHCziTypes_zdtcInt_closure
	.quad	ghczmprim_GHCziTypes_ZMZN_closure+1
	.quad	0
.section .data
.align 8
.align 1
.Lr2li_closure:
	.quad	ghczmprim_GHCziTypes_KindRepFun_con_info
	.quad	.Lr2lf_closure+2
	.quad	.Lr2lb_closure+1
	.quad	0
.section .data
.align 8
.align 1
.Lr2lq_closure:
	.quad	ghczmprim_GHCziTypes_ZC_con_info
	.quad	.Lr2lb_closure+1
	.quad	.Lr2lp_closure+2
	.quad	0
.section .data
.align 8
.align 1
.Lr2mc_closure:
	.quad	ghczmprim_GHCziTypes_ZC_con_info
	.quad	.Lr2lb_closure+1
	.quad	ghczmprim_GHCziTypes_ZMZN_closure+1
	.quad	0
.section .data
.align 8
.align 1
.Lr2mr_closure:
	.quad	ghczmprim_GHCziTypes_ZC_con_info
	.quad	.Lr2lb_closure+1
	.quad	ghczmprim_GHCziTypes_ZMZN_closure+1
	.quad	0
.section .data
.align 8
.align 1
.Lr2la_closure:
	.quad	ghczmprim_GHCziTypes_KindRepTyConApp_con_info
	.quad	ghczmprim_GHCziTypes_zdtcBool_closure
	.quad	ghczmprim_GHCziTypes_ZMZN_closure+1
	.quad	0
.section .data
.align 8
.align 1
.Lr2mh_closure:
	.quad	ghczmprim_GHCziTypes_ZC_con_info
	.quad	.Lr2la_closure+1
	.quad	ghczmprim_GHCziTypes_ZMZN_closure+1
	.quad	0
.section .data
.align 8
.align 1
.Lr2mp_closure:
	.quad	ghczmprim_GHCziTypes_ZC_con_info
	.quad	.Lr2la_closure+1
	.quad	ghczmprim_GHCziTypes_ZMZN_closure+1
	.quad	0
.section .data
.align 8
.align 1
.Lr2l9_closure:
	.quad	ghczmprim_GHCziTypes_KindRepTyConApp_con_info
	.quad	ghczmprim_GHCziTypes_zdtcDouble_closure
	.quad	ghczmprim_GHCziTypes_ZMZN_closure+1
	.quad	0
.section .data
.align 8
.align 1
.Lr2l8_closure:
	.quad	ghczmprim_GHCziTypes_KindRepTyConApp_con_info
	.quad	ghczmprim_GHCziTypes_zdtczqLiftedRep_closure
	.quad	ghczmprim_GHCziTypes_ZMZN_closure+1
	.quad	0
.section .data
.align 8
.align 1
.Lr2l7_closure:
	.quad	ghczmprim_GHCziTypes_KindRepTyConApp_con_info
	.quad	ghczmprim_GHCziTypes_zdtczqWordRep_closure
	.quad	ghczmprim_GHCziTypes_ZMZN_closure+1
	.quad	0
.section .data
.align 8
.align 1
.Lr2lr_closure:
	.quad	ghczmprim_GHCziTypes_ZC_con_info
	.quad	.Lr2l7_closure+1
	.quad	.Lr2lq_closure+2
	.quad	0
.section .data
.align 8
.align 1
.Lr2ls_closure:
	.quad	ghczmprim_GHCziTypes_ZC_con_info
	.quad	.Lr2l8_closure+1
	.quad	.Lr2lr_closure+2
	.quad	0
.section .data
.align 8
.align 1
.Lr2lt_closure:
	.quad	ghczmprim_GHCziTypes_KindRepTyConApp_con_info
	.quad	ghczmprim_GHCziTypes_zdtcZLzhz2cUzhZR_closure
	.quad	.Lr2ls_closure+2
	.quad	0
.section .rodata.str,"aMS",@progbits,1
.align 1
.align 1
.Lr2l5_bytes:
	.string "Oddities"
.section .data
.align 8
.align 1
.Lr2l6_closure:
	.quad	ghczmprim_GHCziTypes_TrNameS_con_info
	.quad	.Lr2l5_bytes
.section .rodata.str,"aMS",@progbits,1
.align 1
.align 1
.Lr2l3_bytes:
	.string "main"
.section .data
.align 8
.align 1
.Lr2l4_closure:
	.quad	ghczmprim_GHCziTypes_TrNameS_con_info
	.quad	.Lr2l3_bytes
.section .data
.align 8
.align 1
.globl Oddities_zdtrModule_closure
.type Oddities_zdtrModule_closure, @object
Oddities_zdtrModule_closure:
	.quad	ghczmprim_GHCziTypes_Module_con_info
	.quad	.Lr2l4_closure+1
	.quad	.Lr2l6_closure+1
	.quad	3
.section .data
.align 8
.align 1
.globl Oddities_zdtcMixed_closure
.type Oddities_zdtcMixed_closure, @object
Oddities_zdtcMixed_closure:
	.quad	ghczmprim_GHCziTypes_TyCon_con_info
	.quad	Oddities_zdtrModule_closure+1
	.quad	.Lr2lv_closure+1
	.quad	ghczmprim_GHCziTypes_krepzdztArrzt_closure
	.quad	971009394371576730
	.quad	3776270807793275669
	.quad	0
	.quad	0
.section .data
.align 8
.align 1
.Lr2lx_closure:
	.quad	ghczmprim_GHCziTypes_KindRepTyConApp_con_info
	.quad	Oddities_zdtcMixed_closure+1
	.quad	.Lr2lw_closure+2
	.quad	0
.section .data
.align 8
.align 1
.Lr2lA_closure:
	.quad	ghczmprim_GHCziTypes_KindRepFun_con_info
	.quad	.Lr2lg_closure+4
	.quad	.Lr2lx_closure+1
	.quad	0
.section .data
.align 8
.align 1
.Lr2lB_closure:
	.quad	ghczmprim_GHCziTypes_KindRepFun_con_info
	.quad	.Lr2lo_closure+1
	.quad	.Lr2lA_closure+4
	.quad	0
.section .data
.align 8
.align 1
.Lr2lC_closure:
	.quad	ghczmprim_GHCziTypes_KindRepFun_con_info
	.quad	.Lr2l9_closure+1
	.quad	.Lr2lB_closure+4
	.quad	0
.section .data
.align 8
.align 1
.Lr2lF_closure:
	.quad	ghczmprim_GHCziTypes_KindRepFun_con_info
	.quad	.Lr2lb_closure+1
	.quad	.Lr2lx_closure+1
	.quad	0
.section .data
.align 8
.align 1
.Lr2lG_closure:
	.quad	ghczmprim_GHCziTypes_KindRepFun_con_info
	.quad	.Lr2lf_closure+2
	.quad	.Lr2lF_closure+4
	.quad	0
.section .data
.align 8
.align 1
.Lr2lJ_closure:
	.quad	ghczmprim_GHCziTypes_KindRepFun_con_info
	.quad	.Lr2ll_closure+1
	.quad	.Lr2lx_closure+1
	.quad	0
.section .data
.align 8
.align 1
.Lr2lK_closure:
	.quad	ghczmprim_GHCziTypes_KindRepFun_con_info
	.quad	.Lr2lt_closure+1
	.quad	.Lr2lJ_closure+4
	.quad	0
.section .data
.align 8
.align 1
.Lr2lL_closure:
	.quad	ghczmprim_GHCziTypes_KindRepFun_con_info
	.quad	.Lr2ln_closure+1
	.quad	.Lr2lK_closure+4
	.quad	0
.section .data
.align 8
.align 1
.globl Oddities_zdtczqNone_closure
.type Oddities_zdtczqNone_closure, @object
Oddities_zdtczqNone_closure:
	.quad	ghczmprim_GHCziTypes_TyCon_con_info
	.quad	Oddities_zdtrModule_closure+1
	.quad	.Lr2lz_closure+1
	.quad	.Lr2lx_closure+1
	.quad	-8781083834830854698
	.quad	-8980065329687386992
	.quad	1
	.quad	0
.section .data
.align 8
.align 1
.globl Oddities_zdtczqWide_closure
.type Oddities_zdtczqWide_closure, @object
Oddities_zdtczqWide_closure:
	.quad	ghczmprim_GHCziTypes_TyCon_con_info
	.quad	Oddities_zdtrModule_closure+1
	.quad	.Lr2lE_closure+1
	.quad	.Lr2lC_closure+4
	.quad	754793537981071721
	.quad	-1762519722427778276
	.quad	1
	.quad	0
.section .data
.align 8
.align 1
.globl Oddities_zdtczqZCzp_closure
.type Oddities_zdtczqZCzp_closure, @object
Oddities_zdtczqZCzp_closure:
	.quad	ghczmprim_GHCziTypes_TyCon_con_info
	.quad	Oddities_zdtrModule_closure+1
	.quad	.Lr2lI_closure+1
	.quad	.Lr2lG_closure+4
	.quad	4368865997649936079
	.quad	5842734648502696282
	.quad	1
	.quad	0
.section .data
.align 8
.align 1
.globl Oddities_zdtczqSplit_closure
.type Oddities_zdtczqSplit_closure, @object
Oddities_zdtczqSplit_closure:
	.quad	ghczmprim_GHCziTypes_TyCon_con_info
	.quad	Oddities_zdtrModule_closure+1
	.quad	.Lr2lN_closure+1
	.quad	.Lr2lL_closure+4
	.quad	-2071072673985377359
	.quad	3610505827518680934
	.quad	1
	.quad	0
.section .data
.align 8
.align 1
.globl Oddities_zdtcColour_closure
.type Oddities_zdtcColour_closure, @object
Oddities_zdtcColour_closure:
	.quad	ghczmprim_GHCziTypes_TyCon_con_info
	.quad	Oddities_zdtrModule_closure+1
	.quad	.Lr2lP_closure+1
	.quad	ghczmprim_GHCziTypes_krepzdzt_closure
	.quad	3348164626393615516
	.quad	1307220921270053195
	.quad	0
	.quad	0
.section .data
.align 8
.align 1
.Lr2lQ_closure:
	.quad	ghczmprim_GHCziTypes_KindRepTyConApp_con_info
	.quad	Oddities_zdtcColour_closure+1
	.quad	ghczmprim_GHCziTypes_ZMZN_closure+1
	.quad	0
.section .data
.align 8
.align 1
.globl Oddities_zdtczqRed_closure
.type Oddities_zdtczqRed_closure, @object
Oddities_zdtczqRed_closure:
	.quad	ghczmprim_GHCziTypes_TyCon_con_info
	.quad	Oddities_zdtrModule_closure+1
	.quad	.Lr2lS_closure+1
	.quad	.Lr2lQ_closure+1
	.quad	-2111854010849219099
	.quad	5969226028645808673
	.quad	0
	.quad	0
.section .data
.align 8
.align 1
.globl Oddities_zdtczqGreen_closure
.type Oddities_zdtczqGreen_closure, @object
Oddities_zdtczqGreen_closure:
	.quad	ghczmprim_GHCziTypes_TyCon_con_info
	.quad	Oddities_zdtrModule_closure+1
	.quad	.Lr2lU_closure+1
	.quad	.Lr2lQ_closure+1
	.quad	1100039180229539370
	.quad	-7104797329298732263
	.quad	0
	.quad	0
.section .data
.align 8
.align 1
.globl Oddities_zdtczqBlue_closure
.type Oddities_zdtczqBlue_closure, @object
Oddities_zdtczqBlue_closure:
	.quad	ghczmprim_GHCziTypes_TyCon_con_info
	.quad	Oddities_zdtrModule_closure+1
	.quad	.Lr2lW_closure+1
	.quad	.Lr2lQ_closure+1
	.quad	4594393577334721367
	.quad	-6729030596958040307
	.quad	0
	.quad	0
.section .data
.align 8
.align 1
.globl Oddities_zdtczqAmber_closure
.type Oddities_zdtczqAmber_closure, @object
Oddities_zdtczqAmber_closure:
	.quad	ghczmprim_GHCziTypes_TyCon_con_info
	.quad	Oddities_zdtrModule_closure+1
	.quad	.Lr2lY_closure+1
	.quad	.Lr2lQ_closure+1
	.quad	7589673594734567693
	.quad	7987401263948410584
	.quad	0
	.quad	0
.section .data
.align 8
.align 1
.globl Oddities_zdtcZCztZC_closure
.type Oddities_zdtcZCztZC_closure, @object
Oddities_zdtcZCztZC_closure:
	.quad	ghczmprim_GHCziTypes_TyCon_con_info
	.quad	Oddities_zdtrModule_closure+1
	.quad	.Lr2m0_closure+1
	.quad	ghczmprim_GHCziTypes_krepzdztzmzgztzmzgzt_closure
	.quad	-7339279135767713722
	.quad	4265379959426168661
	.quad	0
	.quad	0
.section .data
.align 8
.align 1
.Lr2m3_closure:
	.quad	ghczmprim_GHCziTypes_KindRepTyConApp_con_info
	.quad	Oddities_zdtcZCztZC_closure+1
	.quad	.Lr2m2_closure+2
	.quad	0
.section .data
.align 8
.align 1
.Lr2m6_closure:
	.quad	ghczmprim_GHCziTypes_KindRepFun_con_info
	.quad	.Lr2le_closure+2
	.quad	.Lr2m3_closure+1
	.quad	0
.section .data
.align 8
.align 1
.Lr2m7_closure:
	.quad	ghczmprim_GHCziTypes_KindRepFun_con_info
	.quad	.Lr2lf_closure+2
	.quad	.Lr2m6_closure+4
	.quad	0
.section .data
.align 8
.align 1
.globl Oddities_zdtczqNeither_closure
.type Oddities_zdtczqNeither_closure, @object
Oddities_zdtczqNeither_closure:
	.quad	ghczmprim_GHCziTypes_TyCon_con_info
	.quad	Oddities_zdtrModule_closure+1
	.quad	.Lr2m5_closure+1
	.quad	.Lr2m3_closure+1
	.quad	-7738498771900937469
	.quad	3907904376302713493
	.quad	2
	.quad	0
.section .data
.align 8
.align 1
.globl Oddities_zdtczqBoth_closure
.type Oddities_zdtczqBoth_closure, @object
Oddities_zdtczqBoth_closure:
	.quad	ghczmprim_GHCziTypes_TyCon_con_info
	.quad	Oddities_zdtrModule_closure+1
	.quad	.Lr2m9_closure+1
	.quad	.Lr2m7_closure+4
	.quad	7785420676093506968
	.quad	-8893587667628974656
	.quad	2
	.quad	0
.section .data
.align 8
.align 1
.globl Oddities_zdtcWitness_closure
.type Oddities_zdtcWitness_closure, @object
Oddities_zdtcWitness_closure:
	.quad	ghczmprim_GHCziTypes_TyCon_con_info
	.quad	Oddities_zdtrModule_closure+1
	.quad	.Lr2mb_closure+1
	.quad	ghczmprim_GHCziTypes_krepzdztArrzt_closure
	.quad	1367211229840144737
	.quad	4862119424875614590
	.quad	0
	.quad	0
.section .data
.align 8
.align 1
.Lr2md_closure:
	.quad	ghczmprim_GHCziTypes_KindRepTyConApp_con_info
	.quad	Oddities_zdtcWitness_closure+1
	.quad	.Lr2mc_closure+2
	.quad	0
.section .data
.align 8
.align 1
.Lr2me_closure:
	.quad	ghczmprim_GHCziTypes_KindRepFun_con_info
	.quad	.Lr2lo_closure+1
	.quad	.Lr2md_closure+1
	.quad	0
.section .data
.align 8
.align 1
.Lr2mi_closure:
	.quad	ghczmprim_GHCziTypes_KindRepTyConApp_con_info
	.quad	Oddities_zdtcWitness_closure+1
	.quad	.Lr2mh_closure+2
	.quad	0
.section .data
.align 8
.align 1
.Lr2mj_closure:
	.quad	ghczmprim_GHCziTypes_KindRepFun_con_info
	.quad	.Lr2lf_closure+2
	.quad	.Lr2mi_closure+1
	.quad	0
.section .data
.align 8
.align 1
.Lr2mk_closure:
	.quad	ghczmprim_GHCziTypes_KindRepFun_con_info
	.quad	.Lr2lk_closure+1
	.quad	.Lr2mj_closure+4
	.quad	0
.section .data
.align 8
.align 1
.globl Oddities_zdtczqIsInt_closure
.type Oddities_zdtczqIsInt_closure, @object
Oddities_zdtczqIsInt_closure:
	.quad	ghczmprim_GHCziTypes_TyCon_con_info
	.quad	Oddities_zdtrModule_closure+1
	.quad	.Lr2mg_closure+1
	.quad	.Lr2me_closure+4
	.quad	-178596467702935086
	.quad	-9097482109961110190
	.quad	0
	.quad	0
.section .data
.align 8
.align 1
.globl Oddities_zdtczqShown_closure
.type Oddities_zdtczqShown_closure, @object
Oddities_zdtczqShown_closure:
	.quad	ghczmprim_GHCziTypes_TyCon_con_info
	.quad	Oddities_zdtrModule_closure+1
	.quad	.Lr2mm_closure+1
	.quad	.Lr2mk_closure+4
	.quad	-1705587341940772654
	.quad	5273863590446736897
	.quad	1
	.quad	0
.section .data
.align 8
.align 1
.globl Oddities_zdtcCell_closure
.type Oddities_zdtcCell_closure, @object
Oddities_zdtcCell_closure:
	.quad	ghczmprim_GHCziTypes_TyCon_con_info
	.quad	Oddities_zdtrModule_closure+1
	.quad	.Lr2mo_closure+1
	.quad	ghczmprim_GHCziTypes_krepzdztArrzt_closure
	.quad	-3113624639193631588
	.quad	-826438699718288070
	.quad	0
	.quad	0
.section .data
.align 8
.align 1
.Lr2mq_closure:
	.quad	ghczmprim_GHCziTypes_KindRepTyConApp_con_info
	.quad	Oddities_zdtcCell_closure+1
	.quad	.Lr2mp_closure+2
	.quad	0
.section .data
.align 8
.align 1
.Lr2ms_closure:
	.quad	ghczmprim_GHCziTypes_KindRepTyConApp_con_info
	.quad	Oddities_zdtcCell_closure+1
	.quad	.Lr2mr_closure+2
	.quad	0
.section .data
.align 8
.align 1
.Lr2mt_closure:
	.quad	ghczmprim_GHCziTypes_KindRepFun_con_info
	.quad	.Lr2lb_closure+1
	.quad	.Lr2ms_closure+1
	.quad	0
.section .data
.align 8
.align 1
.globl Oddities_zdtczqFull_closure
.type Oddities_zdtczqFull_closure, @object
Oddities_zdtczqFull_closure:
	.quad	ghczmprim_GHCziTypes_TyCon_con_info
	.quad	Oddities_zdtrModule_closure+1
	.quad	.Lr2mv_closure+1
	.quad	.Lr2mt_closure+4
	.quad	-6377814527436977365
	.quad	5622493658707996704
	.quad	0
	.quad	0
.section .data
.align 8
.align 1
.globl Oddities_zdtczqEmpty_closure
.type Oddities_zdtczqEmpty_closure, @object
Oddities_zdtczqEmpty_closure:
	.quad	ghczmprim_GHCziTypes_TyCon_con_info
	.quad	Oddities_zdtrModule_closure+1
	.quad	.Lr2mx_closure+1
	.quad	.Lr2ms_closure+1
	.quad	3533372957051072291
	.quad	-5179531939028346330
	.quad	0
	.quad	0
.section .data
.align 8
.align 1
.globl Oddities_zdtczqOn_closure
.type Oddities_zdtczqOn_closure, @object
Oddities_zdtczqOn_closure:
	.quad	ghczmprim_GHCziTypes_TyCon_con_info
	.quad	Oddities_zdtrModule_closure+1
	.quad	.Lr2mz_closure+1
	.quad	.Lr2mq_closure+1
	.quad	1229406962227901664
	.quad	3203927437032612996
	.quad	0
	.quad	0
.section .data
.align 8
.align 1
.globl Oddities_zdtczqOff_closure
.type Oddities_zdtczqOff_closure, @object
Oddities_zdtczqOff_closure:
	.quad	ghczmprim_GHCziTypes_TyCon_con_info
	.quad	Oddities_zdtrModule_closure+1
	.quad	.Lr2mB_closure+1
	.quad	.Lr2mq_closure+1
	.quad	-4631467038386051183
	.quad	8436028294903415435
	.quad	0
	.quad	0
.section .data
.align 8
.align 1
.globl Oddities_zdtcSizzed_closure
.type Oddities_zdtcSizzed_closure, @object
Oddities_zdtcSizzed_closure:
	.quad	ghczmprim_GHCziTypes_TyCon_con_info
	.quad	Oddities_zdtrModule_closure+1
	.quad	.Lr2mD_closure+1
	.quad	.Lr2ld_closure+4
	.quad	6893536746287796851
	.quad	5776485381544751148
	.quad	0
	.quad	0
.section .data
.align 8
.align 1
.Lr2mF_closure:
	.quad	ghczmprim_GHCziTypes_KindRepTyConApp_con_info
	.quad	Oddities_zdtcSizzed_closure+1
	.quad	.Lr2mE_closure+2
	.quad	0
.section .data
.align 8
.align 1
.Lr2mG_closure:
	.quad	ghczmprim_GHCziTypes_KindRepFun_con_info
	.quad	.Lr2lh_closure+4
	.quad	.Lr2mF_closure+1
	.quad	0
.section .data
.align 8
.align 1
.Lr2mH_closure:
	.quad	ghczmprim_GHCziTypes_KindRepFun_con_info
	.quad	.Lr2li_closure+4
	.quad	.Lr2mG_closure+4
	.quad	0
.section .data
.align 8
.align 1
.globl Oddities_zdtczqCZCSizzed_closure
.type Oddities_zdtczqCZCSizzed_closure, @object
Oddities_zdtczqCZCSizzed_closure:
	.quad	ghczmprim_GHCziTypes_TyCon_con_info
	.quad	Oddities_zdtrModule_closure+1
	.quad	.Lr2mJ_closure+1
	.quad	.Lr2mH_closure+4
	.quad	8165160813111149569
	.quad	6857777724057784617
	.quad	1
	.quad	0
.section .text
.align 8
.align 8
	.quad	8589934607
	.quad	0
	.long	14
	.long	0
.Lr2kX_info:
.Lc2EJ:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc2EK
.Lc2EL:
	movq $.Lc2EA_info,-16(%rbp)
	movq %r14,%rbx
	movq %rsi,-8(%rbp)
	addq $-16,%rbp
	testb $7,%bl
	jne .Lc2EA
.Lc2EB:
	jmp *(%rbx)
.align 8
	.quad	1
	.long	30
	.long	0
.Lc2EA_info:
.Lc2EA:
	movq 8(%rbp),%rsi
	andl $7,%ebx
	cmpq $3,%rbx
	jae .Lu2FR
.Lu2FQ:
	cmpq $2,%rbx
	jae .Lc2EF
.Lc2EE:
	movq $.Lc2EO_info,8(%rbp)
	movq %rsi,%rbx
	addq $8,%rbp
	testb $7,%bl
	jne .Lc2EO
.Lc2EQ:
	jmp *(%rbx)
.Lc2EF:
	movq $.Lc2Fb_info,8(%rbp)
	movq %rsi,%rbx
	addq $8,%rbp
	testb $7,%bl
	jne .Lc2Fb
.Lc2Fd:
	jmp *(%rbx)
.Lu2FR:
	cmpq $4,%rbx
	jae .Lc2EH
.Lc2EG:
	movq $.Lc2Fu_info,8(%rbp)
	movq %rsi,%rbx
	addq $8,%rbp
	testb $7,%bl
	jne .Lc2Fu
.Lc2Fw:
	jmp *(%rbx)
.Lc2EH:
	movq $.Lc2FJ_info,8(%rbp)
	movq %rsi,%rbx
	addq $8,%rbp
	testb $7,%bl
	jne .Lc2FJ
.Lc2FL:
	jmp *(%rbx)
.Lc2EK:
	movl $.Lr2kX_closure,%ebx
	jmp *-8(%r13)
.align 8
	.quad	0
	.long	30
	.long	0
.Lc2EO_info:
.Lc2EO:
	andl $7,%ebx
	cmpq $3,%rbx
	jae .Lu2FU
.Lu2FT:
	cmpq $2,%rbx
	jae .Lc2F0
.Lc2EW:
	movl $ghczmprim_GHCziTypes_False_closure+1,%ebx
	addq $8,%rbp
	jmp *(%rbp)
.Lc2F0:
	movl $ghczmprim_GHCziTypes_True_closure+2,%ebx
	addq $8,%rbp
	jmp *(%rbp)
.Lu2FU:
	cmpq $4,%rbx
	jae .Lc2F8
.Lc2F4:
	movl $ghczmprim_GHCziTypes_True_closure+2,%ebx
	addq $8,%rbp
	jmp *(%rbp)
.Lc2F8:
	movl $ghczmprim_GHCziTypes_True_closure+2,%ebx
	addq $8,%rbp
	jmp *(%rbp)
.align 8
	.quad	0
	.long	30
	.long	0
.Lc2Fb_info:
.Lc2Fb:
	andl $7,%ebx
	cmpq $3,%rbx
	jne .Lu2FW
.Lc2Fn:
	movl $ghczmprim_GHCziTypes_True_closure+2,%ebx
	addq $8,%rbp
	jmp *(%rbp)
.Lu2FW:
	cmpq $4,%rbx
	je .Lc2Fr
.Lc2Fj:
	movl $ghczmprim_GHCziTypes_False_closure+1,%ebx
	addq $8,%rbp
	jmp *(%rbp)
.Lc2Fr:
	movl $ghczmprim_GHCziTypes_True_closure+2,%ebx
	addq $8,%rbp
	jmp *(%rbp)
.align 8
	.quad	0
	.long	30
	.long	0
.Lc2Fu_info:
.Lc2Fu:
	andl $7,%ebx
	cmpq $4,%rbx
	je .Lc2FG
.Lc2FC:
	movl $ghczmprim_GHCziTypes_False_closure+1,%ebx
	addq $8,%rbp
	jmp *(%rbp)
.Lc2FG:
	movl $ghczmprim_GHCziTypes_True_closure+2,%ebx
	addq $8,%rbp
	jmp *(%rbp)
.align 8
	.quad	0
	.long	30
	.long	0
.Lc2FJ_info:
.Lc2FJ:
	movq %rbx,%rax
	movl $ghczmprim_GHCziTypes_False_closure+1,%ebx
	addq $8,%rbp
	jmp *(%rbp)
	.size .Lr2kX_info, .-.Lr2kX_info
.section .data
.align 8
.align 1
.Lr2kX_closure:
	.quad	.Lr2kX_info
.section .text
.align 8
.align 8
	.quad	2
	.long	18
	.long	0
.Ls2qA_info:
.Lc2Ge:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc2Gf
.Lc2Gg:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq 24(%rbx),%rbx
	movq %rbx,%rsi
	movq %rax,%r14
	addq $-16,%rbp
	jmp .Lr2kX_info
.Lc2Gf:
	jmp *-16(%r13)
	.size .Ls2qA_info, .-.Ls2qA_info
.section .text
.align 8
.align 8
	.quad	8589934607
	.quad	0
	.long	14
	.long	ghczmprim_GHCziClasses_not_closure-(.Lr2kY_info)+0
.Lr2kY_info:
.Lc2Gh:
.Lc2Gj:
	addq $32,%r12
	cmpq 856(%r13),%r12
	ja .Lc2Gl
.Lc2Gk:
	movq $.Ls2qA_info,-24(%r12)
	movq %rsi,-8(%r12)
	movq %r14,(%r12)
	leaq -24(%r12),%rax
	movq %rax,%r14
	movl $ghczmprim_GHCziClasses_not_closure,%ebx
	jmp stg_ap_p_fast
.Lc2Gl:
	movq $32,904(%r13)
.Lc2Gi:
	movl $.Lr2kY_closure,%ebx
	jmp *-8(%r13)
	.size .Lr2kY_info, .-.Lr2kY_info
.section .data
.align 8
.align 1
.Lr2kY_closure:
	.quad	.Lr2kY_info
	.quad	0
.section .text
.align 8
.align 8
	.quad	2
	.long	18
	.long	0
.Ls2qD_info:
.Lc2GA:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc2GB
.Lc2GC:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq 24(%rbx),%rbx
	movq %rbx,%rsi
	movq %rax,%r14
	addq $-16,%rbp
	jmp .Lr2kX_info
.Lc2GB:
	jmp *-16(%r13)
	.size .Ls2qD_info, .-.Ls2qD_info
.section .text
.align 8
.align 8
	.quad	8589934607
	.quad	0
	.long	14
	.long	ghczmprim_GHCziClasses_not_closure-(.Lr2kZ_info)+0
.Lr2kZ_info:
.Lc2GD:
.Lc2GF:
	addq $32,%r12
	cmpq 856(%r13),%r12
	ja .Lc2GH
.Lc2GG:
	movq $.Ls2qD_info,-24(%r12)
	movq %r14,-8(%r12)
	movq %rsi,(%r12)
	leaq -24(%r12),%rax
	movq %rax,%r14
	movl $ghczmprim_GHCziClasses_not_closure,%ebx
	jmp stg_ap_p_fast
.Lc2GH:
	movq $32,904(%r13)
.Lc2GE:
	movl $.Lr2kZ_closure,%ebx
	jmp *-8(%r13)
	.size .Lr2kZ_info, .-.Lr2kZ_info
.section .data
.align 8
.align 1
.Lr2kZ_closure:
	.quad	.Lr2kZ_info
	.quad	0
.section .text
.align 8
.align 8
	.quad	8589934607
	.quad	0
	.long	14
	.long	0
.Lr2l0_info:
.Lc2GS:
.Lc2GU:
	movq %rsi,%rax
	movq %r14,%rsi
	movq %rax,%r14
	jmp .Lr2kX_info
	.size .Lr2l0_info, .-.Lr2l0_info
.section .data
.align 8
.align 1
.Lr2l0_closure:
	.quad	.Lr2l0_info
.section .text
.align 8
.align 8
	.quad	8589934607
	.quad	0
	.long	14
	.long	0
.Lr2kW_info:
.Lc2Hb:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc2Hc
.Lc2Hd:
	movq $.Lc2H2_info,-16(%rbp)
	movq %r14,%rbx
	movq %rsi,-8(%rbp)
	addq $-16,%rbp
	testb $7,%bl
	jne .Lc2H2
.Lc2H3:
	jmp *(%rbx)
.align 8
	.quad	1
	.long	30
	.long	0
.Lc2H2_info:
.Lc2H2:
	movq 8(%rbp),%rsi
	andl $7,%ebx
	cmpq $3,%rbx
	jae .Lu2Ix
.Lu2Iw:
	cmpq $2,%rbx
	jae .Lc2H7
.Lc2H6:
	movq $.Lc2Hg_info,8(%rbp)
	movq %rsi,%rbx
	addq $8,%rbp
	testb $7,%bl
	jne .Lc2Hg
.Lc2Hi:
	jmp *(%rbx)
.Lc2H7:
	movq $.Lc2HD_info,8(%rbp)
	movq %rsi,%rbx
	addq $8,%rbp
	testb $7,%bl
	jne .Lc2HD
.Lc2HF:
	jmp *(%rbx)
.Lu2Ix:
	cmpq $4,%rbx
	jae .Lc2H9
.Lc2H8:
	movq $.Lc2I0_info,8(%rbp)
	movq %rsi,%rbx
	addq $8,%rbp
	testb $7,%bl
	jne .Lc2I0
.Lc2I2:
	jmp *(%rbx)
.Lc2H9:
	movq $.Lc2Ij_info,8(%rbp)
	movq %rsi,%rbx
	addq $8,%rbp
	testb $7,%bl
	jne .Lc2Ij
.Lc2Il:
	jmp *(%rbx)
.Lc2Hc:
	movl $.Lr2kW_closure,%ebx
	jmp *-8(%r13)
.align 8
	.quad	0
	.long	30
	.long	0
.Lc2Hg_info:
.Lc2Hg:
	andl $7,%ebx
	cmpq $3,%rbx
	jae .Lu2IA
.Lu2Iz:
	cmpq $2,%rbx
	jae .Lc2Hs
.Lc2Ho:
	movl $ghczmprim_GHCziTypes_EQ_closure+2,%ebx
	addq $8,%rbp
	jmp *(%rbp)
.Lc2Hs:
	movl $ghczmprim_GHCziTypes_LT_closure+1,%ebx
	addq $8,%rbp
	jmp *(%rbp)
.Lu2IA:
	cmpq $4,%rbx
	jae .Lc2HA
.Lc2Hw:
	movl $ghczmprim_GHCziTypes_LT_closure+1,%ebx
	addq $8,%rbp
	jmp *(%rbp)
.Lc2HA:
	movl $ghczmprim_GHCziTypes_LT_closure+1,%ebx
	addq $8,%rbp
	jmp *(%rbp)
.align 8
	.quad	0
	.long	30
	.long	0
.Lc2HD_info:
.Lc2HD:
	andl $7,%ebx
	cmpq $3,%rbx
	jae .Lu2ID
.Lu2IC:
	cmpq $2,%rbx
	jae .Lc2HP
.Lc2HL:
	movl $ghczmprim_GHCziTypes_GT_closure+3,%ebx
	addq $8,%rbp
	jmp *(%rbp)
.Lc2HP:
	movl $ghczmprim_GHCziTypes_EQ_closure+2,%ebx
	addq $8,%rbp
	jmp *(%rbp)
.Lu2ID:
	cmpq $4,%rbx
	jae .Lc2HX
.Lc2HT:
	movl $ghczmprim_GHCziTypes_LT_closure+1,%ebx
	addq $8,%rbp
	jmp *(%rbp)
.Lc2HX:
	movl $ghczmprim_GHCziTypes_LT_closure+1,%ebx
	addq $8,%rbp
	jmp *(%rbp)
.align 8
	.quad	0
	.long	30
	.long	0
.Lc2I0_info:
.Lc2I0:
	andl $7,%ebx
	cmpq $3,%rbx
	jne .Lu2IF
.Lc2Ic:
	movl $ghczmprim_GHCziTypes_EQ_closure+2,%ebx
	addq $8,%rbp
	jmp *(%rbp)
.Lu2IF:
	cmpq $4,%rbx
	je .Lc2Ig
.Lc2I8:
	movl $ghczmprim_GHCziTypes_GT_closure+3,%ebx
	addq $8,%rbp
	jmp *(%rbp)
.Lc2Ig:
	movl $ghczmprim_GHCziTypes_LT_closure+1,%ebx
	addq $8,%rbp
	jmp *(%rbp)
.align 8
	.quad	0
	.long	30
	.long	0
.Lc2Ij_info:
.Lc2Ij:
	andl $7,%ebx
	cmpq $4,%rbx
	je .Lc2Iv
.Lc2Ir:
	movl $ghczmprim_GHCziTypes_GT_closure+3,%ebx
	addq $8,%rbp
	jmp *(%rbp)
.Lc2Iv:
	movl $ghczmprim_GHCziTypes_EQ_closure+2,%ebx
	addq $8,%rbp
	jmp *(%rbp)
	.size .Lr2kW_info, .-.Lr2kW_info
.section .data
.align 8
.align 1
.Lr2kW_closure:
	.quad	.Lr2kW_info
.section .data
.align 8
.align 1
.Lu2JK_srt:
	.quad	stg_SRT_2_info
	.quad	base_GHCziShow_zdfShowZLz2cUZR_closure
	.quad	base_GHCziShow_zdfShowInt_closure
	.quad	0
.section .rodata.str,"aMS",@progbits,1
.align 1
.align 1
c2Jq_str:
	.string "other"
.section .text
.align 8
.align 8
	.quad	1
	.long	16
	.long	.Lu2JK_srt-(.Ls2q7_info)+0
.Ls2q7_info:
.Lc2IY:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc2IZ
.Lc2J0:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movl $base_GHCziShow_zdfShowInt_closure,%esi
	movq %rax,%r14
	movl $base_GHCziShow_zdfShowZLz2cUZR_closure,%ebx
	addq $-16,%rbp
	jmp stg_ap_pp_fast
.Lc2IZ:
	jmp *-16(%r13)
	.size .Ls2q7_info, .-.Ls2q7_info
.section .text
.align 8
.Ls2qj_slow:
.Lc2J3:
	movq (%rbp),%rax
	movq 8(%rbp),%rcx
	movq 16(%rbp),%rdx
	movq 24(%rbp),%rsi
	movsd 32(%rbp),%xmm0
	movsd %xmm0,%xmm1
	movq %rsi,%r8
	movq %rdx,%rdi
	movq %rcx,%rsi
	movq %rax,%r14
	addq $40,%rbp
	jmp .Ls2qj_info
	.size .Ls2qj_slow, .-.Ls2qj_slow
.section .text
.align 8
.align 8
	.quad	3
	.long	15
	.long	0
.Ls2qf_info:
.Lc2Je:
	leaq -32(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc2Jf
.Lc2Jg:
	addq $24,%r12
	cmpq 856(%r13),%r12
	ja .Lc2Ji
.Lc2Jh:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq 24(%rbx),%rcx
	movq 32(%rbx),%rbx
	movq $ghczmprim_GHCziTuple_Z2T_con_info,-16(%r12)
	movq %rax,-8(%r12)
	movq %rcx,(%r12)
	leaq -15(%r12),%rax
	movq %rbx,%r14
	movq $stg_ap_p_info,-32(%rbp)
	movq %rax,-24(%rbp)
	addq $-32,%rbp
	jmp base_GHCziShow_show_info
.Lc2Ji:
	movq $24,904(%r13)
.Lc2Jf:
	jmp *-16(%r13)
	.size .Ls2qf_info, .-.Ls2qf_info
.section .text
.align 8
.align 8
	.quad	0
	.long	15
	.long	ghczmprim_GHCziCString_unpackCStringzh_closure-(.Ls2qi_info)+0
.Ls2qi_info:
.Lc2Jr:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc2Js
.Lc2Jt:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movl $c2Jq_str,%r14d
	movl $ghczmprim_GHCziCString_unpackCStringzh_closure,%ebx
	addq $-16,%rbp
	jmp stg_ap_n_fast
.Lc2Js:
	jmp *-16(%r13)
	.size .Ls2qi_info, .-.Ls2qi_info
.section .text
.align 8
.align 8
	.long	.Ls2qj_slow-(.Ls2qj_info)+0
	.long	0
	.quad	1285
	.quad	25769803776
	.quad	2
	.long	11
	.long	ghczmprim_GHCziCString_unpackCStringzh_closure-(.Ls2qj_info)+0
.Ls2qj_info:
.Lc2Jx:
.Lc2Jz:
	addq $40,%r12
	cmpq 856(%r13),%r12
	ja .Lc2JB
.Lc2JA:
	movq 2(%rbx),%rax
	movq 10(%rbx),%rbx
	cmpq $2,%rdi
	je .Lc2Jw
.Lc2Jv:
	movq $.Ls2qf_info,-32(%r12)
	movq %r8,-16(%r12)
	movq %rax,-8(%r12)
	movq %rbx,(%r12)
	leaq -32(%r12),%rax
	movq %rax,%r14
	movq $-3,%rbx
	jmp *(%rbp)
.Lc2Jw:
	ucomisd .Ln2JZ(%rip),%xmm1
	jne .Lc2JD
	jp .Lc2JD
.Lc2JE:
	addq $-40,%r12
	movl $ghczmprim_GHCziTypes_ZMZN_closure+1,%r14d
	xorl %ebx,%ebx
	jmp *(%rbp)
.Lc2JB:
	movq $40,904(%r13)
.Lc2Jy:
	movq %r14,-40(%rbp)
	movq %rsi,-32(%rbp)
	movq %rdi,-24(%rbp)
	movq %r8,-16(%rbp)
	movsd %xmm1,-8(%rbp)
	addq $-40,%rbp
	jmp *-8(%r13)
.Lc2JD:
	movq $.Ls2qi_info,-32(%r12)
	leaq -32(%r12),%rax
	addq $-24,%r12
	movq %rax,%r14
	movl $1,%ebx
	jmp *(%rbp)
	.size .Ls2qj_info, .-.Ls2qj_info
.section .rodata
.align 8
.align 8
.Ln2JZ:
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
	.quad	8589934607
	.quad	2
	.long	14
	.long	0
.globl Oddities_pick_info
.type Oddities_pick_info, @function
Oddities_pick_info:
.Lc2JF:
.Lc2JH:
	addq $48,%r12
	cmpq 856(%r13),%r12
	ja .Lc2JJ
.Lc2JI:
	movq $.Ls2q7_info,-40(%r12)
	movq %r14,-24(%r12)
	leaq -40(%r12),%rax
	movq $.Ls2qj_info,-16(%r12)
	movq %rsi,-8(%r12)
	movq %rax,(%r12)
	leaq -10(%r12),%rax
	movq %rax,%rbx
	jmp *(%rbp)
.Lc2JJ:
	movq $48,904(%r13)
.Lc2JG:
	movl $Oddities_pick_closure,%ebx
	jmp *-8(%r13)
	.size Oddities_pick_info, .-Oddities_pick_info
.section .data
.align 8
.align 1
.globl Oddities_pick_closure
.type Oddities_pick_closure, @object
Oddities_pick_closure:
	.quad	Oddities_pick_info
	.quad	ghczmprim_GHCziCString_unpackCStringzh_closure
	.quad	.Lu2JK_srt
	.quad	0
.section .data
.align 8
.align 1
.Lu2Kd_srt:
	.quad	stg_SRT_3_info
	.quad	base_GHCziFloat_zdfShowFloat_closure
	.quad	base_GHCziShow_zdfShowZLz2cUZR_closure
	.quad	base_GHCziShow_zdfShowWord_closure
	.quad	0
.section .text
.align 8
.align 8
	.quad	0
	.long	21
	.long	.Lu2Kd_srt-(.Lr2kV_info)+0
.Lr2kV_info:
.Lc2Ka:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc2Kb
.Lc2Kc:
	subq $8,%rsp
	movq %r13,%rax
	movq %rbx,%rsi
	movq %rax,%rdi
	xorl %eax,%eax
	call newCAF
	addq $8,%rsp
	testq %rax,%rax
	je .Lc2K9
.Lc2K8:
	movq $stg_bh_upd_frame_info,-16(%rbp)
	movq %rax,-8(%rbp)
	movl $base_GHCziFloat_zdfShowFloat_closure,%esi
	movl $base_GHCziShow_zdfShowWord_closure,%r14d
	movl $base_GHCziShow_zdfShowZLz2cUZR_closure,%ebx
	addq $-16,%rbp
	jmp stg_ap_pp_fast
.Lc2K9:
	jmp *(%rbx)
.Lc2Kb:
	jmp *-16(%r13)
	.size .Lr2kV_info, .-.Lr2kV_info
.section .data
.align 8
.align 1
.Lr2kV_closure:
	.quad	.Lr2kV_info
	.quad	0
	.quad	0
	.quad	0
.section .data
.align 8
.align 1
.Lu2KU_srt:
	.quad	stg_SRT_3_info
	.quad	base_GHCziBase_zpzp_closure
	.quad	ghczmprim_GHCziCString_unpackCStringUtf8zh_closure
	.quad	.Lr2kV_closure
	.quad	0
.section .rodata.str,"aMS",@progbits,1
.align 1
.align 1
c2KG_str:
	.string "a string that GHC breaks\nwith a gap, \"quotes\", {- no comment -} and \016H\323\222"
.section .text
.align 8
.align 8
	.quad	2
	.long	18
	.long	.Lr2kV_closure-(.Ls2q3_info)+0
.Ls2q3_info:
.Lc2Kx:
	leaq -32(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc2Ky
.Lc2Kz:
	addq $24,%r12
	cmpq 856(%r13),%r12
	ja .Lc2KB
.Lc2KA:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq 24(%rbx),%rbx
	movq $ghczmprim_GHCziTuple_Z2T_con_info,-16(%r12)
	movq %rax,-8(%r12)
	movq %rbx,(%r12)
	leaq -15(%r12),%rax
	movl $.Lr2kV_closure,%r14d
	movq $stg_ap_p_info,-32(%rbp)
	movq %rax,-24(%rbp)
	addq $-32,%rbp
	jmp base_GHCziShow_show_info
.Lc2KB:
	movq $24,904(%r13)
.Lc2Ky:
	jmp *-16(%r13)
	.size .Ls2q3_info, .-.Ls2q3_info
.section .text
.align 8
.align 8
	.quad	0
	.long	15
	.long	ghczmprim_GHCziCString_unpackCStringUtf8zh_closure-(.Ls2q1_info)+0
.Ls2q1_info:
.Lc2KH:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc2KI
.Lc2KJ:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movl $c2KG_str,%r14d
	movl $ghczmprim_GHCziCString_unpackCStringUtf8zh_closure,%ebx
	addq $-16,%rbp
	jmp stg_ap_n_fast
.Lc2KI:
	jmp *-16(%r13)
	.size .Ls2q1_info, .-.Ls2q1_info
.section .text
.align 8
.align 8
	.quad	2
	.long	18
	.long	.Lu2KU_srt-(.Ls2q4_info)+0
.Ls2q4_info:
.Lc2KK:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc2KL
.Lc2KM:
	addq $48,%r12
	cmpq 856(%r13),%r12
	ja .Lc2KO
.Lc2KN:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq 24(%rbx),%rbx
	movq $.Ls2q3_info,-40(%r12)
	movq %rax,-24(%r12)
	movq %rbx,-16(%r12)
	leaq -40(%r12),%rax
	movq $.Ls2q1_info,-8(%r12)
	leaq -8(%r12),%rbx
	movq %rax,%rsi
	movq %rbx,%r14
	movl $base_GHCziBase_zpzp_closure,%ebx
	addq $-16,%rbp
	jmp stg_ap_pp_fast
.Lc2KO:
	movq $48,904(%r13)
.Lc2KL:
	jmp *-16(%r13)
	.size .Ls2q4_info, .-.Ls2q4_info
.section .text
.align 8
.align 8
	.quad	12884901911
	.quad	2
	.long	14
	.long	0
.globl Oddities_note_info
.type Oddities_note_info, @function
Oddities_note_info:
.Lc2KP:
.Lc2KR:
	addq $32,%r12
	cmpq 856(%r13),%r12
	ja .Lc2KT
.Lc2KS:
	movq $.Ls2q4_info,-24(%r12)
	movq %rsi,-8(%r12)
	movq %rdi,(%r12)
	leaq -24(%r12),%rax
	movq %rax,%r14
	movl $base_SystemziIO_putStr_closure,%ebx
	jmp stg_ap_p_fast
.Lc2KT:
	movq $32,904(%r13)
.Lc2KQ:
	movl $Oddities_note_closure,%ebx
	jmp *-8(%r13)
	.size Oddities_note_info, .-Oddities_note_info
.section .data
.align 8
.align 1
.globl Oddities_note_closure
.type Oddities_note_closure, @object
Oddities_note_closure:
	.quad	Oddities_note_info
	.quad	base_SystemziIO_putStr_closure
	.quad	.Lu2KU_srt
	.quad	0
.section .text
.align 8
.align 8
	.quad	12884901911
	.quad	0
	.long	14
	.long	Oddities_note_closure-(Oddities_zdfstableZZC0ZZCmainZZCOdditiesZZCnote_info)+0
.globl Oddities_zdfstableZZC0ZZCmainZZCOdditiesZZCnote_info
.type Oddities_zdfstableZZC0ZZCmainZZCOdditiesZZCnote_info, @function
Oddities_zdfstableZZC0ZZCmainZZCOdditiesZZCnote_info:
.Lc2Ld:
.Lc2Lf:
	jmp Oddities_note_info
	.size Oddities_zdfstableZZC0ZZCmainZZCOdditiesZZCnote_info, .-Oddities_zdfstableZZC0ZZCmainZZCOdditiesZZCnote_info
.section .data
.align 8
.align 1
.globl Oddities_zdfstableZZC0ZZCmainZZCOdditiesZZCnote_closure
.type Oddities_zdfstableZZC0ZZCmainZZCOdditiesZZCnote_closure, @object
Oddities_zdfstableZZC0ZZCmainZZCOdditiesZZCnote_closure:
	.quad	Oddities_zdfstableZZC0ZZCmainZZCOdditiesZZCnote_info
	.quad	0
.section .text
.align 8
.align 8
	.quad	8589934607
	.quad	0
	.long	14
	.long	0
.Lr2kT_info:
.Lc2Lw:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc2Lx
.Lc2Ly:
	movq $.Lc2Ln_info,-16(%rbp)
	movq %r14,%rbx
	movq %rsi,-8(%rbp)
	addq $-16,%rbp
	testb $7,%bl
	jne .Lc2Ln
.Lc2Lo:
	jmp *(%rbx)
.align 8
	.quad	1
	.long	30
	.long	0
.Lc2Ln_info:
.Lc2Ln:
	movq 8(%rbp),%rsi
	andl $7,%ebx
	cmpq $3,%rbx
	jae .Lu2My
.Lu2Mx:
	cmpq $2,%rbx
	jae .Lc2Ls
.Lc2Lr:
	movq $.Lc2LB_info,8(%rbp)
	movq %rsi,%rbx
	addq $8,%rbp
	testb $7,%bl
	jne .Lc2LB
.Lc2LD:
	jmp *(%rbx)
.Lc2Ls:
	movq $.Lc2LQ_info,8(%rbp)
	movq %rsi,%rbx
	addq $8,%rbp
	testb $7,%bl
	jne .Lc2LQ
.Lc2LS:
	jmp *(%rbx)
.Lu2My:
	cmpq $4,%rbx
	jae .Lc2Lu
.Lc2Lt:
	movq $.Lc2M5_info,8(%rbp)
	movq %rsi,%rbx
	addq $8,%rbp
	testb $7,%bl
	jne .Lc2M5
.Lc2M7:
	jmp *(%rbx)
.Lc2Lu:
	movq $.Lc2Mk_info,8(%rbp)
	movq %rsi,%rbx
	addq $8,%rbp
	testb $7,%bl
	jne .Lc2Mk
.Lc2Mm:
	jmp *(%rbx)
.Lc2Lx:
	movl $.Lr2kT_closure,%ebx
	jmp *-8(%r13)
.align 8
	.quad	0
	.long	30
	.long	0
.Lc2LB_info:
.Lc2LB:
	andl $7,%ebx
	cmpq $1,%rbx
	je .Lc2LN
.Lc2LJ:
	movl $ghczmprim_GHCziTypes_False_closure+1,%ebx
	addq $8,%rbp
	jmp *(%rbp)
.Lc2LN:
	movl $ghczmprim_GHCziTypes_True_closure+2,%ebx
	addq $8,%rbp
	jmp *(%rbp)
.align 8
	.quad	0
	.long	30
	.long	0
.Lc2LQ_info:
.Lc2LQ:
	andl $7,%ebx
	cmpq $2,%rbx
	je .Lc2M2
.Lc2LY:
	movl $ghczmprim_GHCziTypes_False_closure+1,%ebx
	addq $8,%rbp
	jmp *(%rbp)
.Lc2M2:
	movl $ghczmprim_GHCziTypes_True_closure+2,%ebx
	addq $8,%rbp
	jmp *(%rbp)
.align 8
	.quad	0
	.long	30
	.long	0
.Lc2M5_info:
.Lc2M5:
	andl $7,%ebx
	cmpq $3,%rbx
	je .Lc2Mh
.Lc2Md:
	movl $ghczmprim_GHCziTypes_False_closure+1,%ebx
	addq $8,%rbp
	jmp *(%rbp)
.Lc2Mh:
	movl $ghczmprim_GHCziTypes_True_closure+2,%ebx
	addq $8,%rbp
	jmp *(%rbp)
.align 8
	.quad	0
	.long	30
	.long	0
.Lc2Mk_info:
.Lc2Mk:
	andl $7,%ebx
	cmpq $4,%rbx
	je .Lc2Mw
.Lc2Ms:
	movl $ghczmprim_GHCziTypes_False_closure+1,%ebx
	addq $8,%rbp
	jmp *(%rbp)
.Lc2Mw:
	movl $ghczmprim_GHCziTypes_True_closure+2,%ebx
	addq $8,%rbp
	jmp *(%rbp)
	.size .Lr2kT_info, .-.Lr2kT_info
.section .data
.align 8
.align 1
.Lr2kT_closure:
	.quad	.Lr2kT_info
.section .data
.align 8
.align 1
.Lu2MV_srt:
	.quad	stg_SRT_2_info
	.quad	Oddities_zdfEqColour_closure
	.quad	ghczmprim_GHCziClasses_zddmzsze_closure
	.quad	0
.section .data
.align 8
.align 1
.globl Oddities_zdfEqColour_closure
.type Oddities_zdfEqColour_closure, @object
Oddities_zdfEqColour_closure:
	.quad	ghczmprim_GHCziClasses_CZCEq_con_info
	.quad	.Lr2kT_closure+2
	.quad	.Lr2kU_closure
	.quad	0
.section .text
.align 8
.align 8
	.quad	0
	.long	21
	.long	.Lu2MV_srt-(.Lr2kU_info)+0
.Lr2kU_info:
.Lc2MS:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc2MT
.Lc2MU:
	subq $8,%rsp
	movq %r13,%rax
	movq %rbx,%rsi
	movq %rax,%rdi
	xorl %eax,%eax
	call newCAF
	addq $8,%rsp
	testq %rax,%rax
	je .Lc2MR
.Lc2MQ:
	movq $stg_bh_upd_frame_info,-16(%rbp)
	movq %rax,-8(%rbp)
	movl $Oddities_zdfEqColour_closure+1,%r14d
	movl $ghczmprim_GHCziClasses_zddmzsze_closure,%ebx
	addq $-16,%rbp
	jmp stg_ap_p_fast
.Lc2MR:
	jmp *(%rbx)
.Lc2MT:
	jmp *-16(%r13)
	.size .Lr2kU_info, .-.Lr2kU_info
.section .data
.align 8
.align 1
.Lr2kU_closure:
	.quad	.Lr2kU_info
	.quad	0
	.quad	0
	.quad	0
.section .data
.align 8
.align 1
.Lu2Nl_srt:
	.quad	stg_SRT_2_info
	.quad	Oddities_zdfOrdColour_closure
	.quad	ghczmprim_GHCziClasses_zddmmin_closure
	.quad	0
.section .data
.align 8
.align 1
.Lu2Nm_srt:
	.quad	stg_SRT_2_info
	.quad	Oddities_zdfOrdColour_closure
	.quad	ghczmprim_GHCziClasses_zddmmax_closure
	.quad	0
.section .data
.align 8
.align 1
.globl Oddities_zdfOrdColour_closure
.type Oddities_zdfOrdColour_closure, @object
Oddities_zdfOrdColour_closure:
	.quad	ghczmprim_GHCziClasses_CZCOrd_con_info
	.quad	Oddities_zdfEqColour_closure+1
	.quad	.Lr2kW_closure+2
	.quad	.Lr2kX_closure+2
	.quad	.Lr2kY_closure+2
	.quad	.Lr2l0_closure+2
	.quad	.Lr2kZ_closure+2
	.quad	.Lr2l2_closure
	.quad	.Lr2l1_closure
	.quad	0
.section .text
.align 8
.align 8
	.quad	0
	.long	21
	.long	.Lu2Nl_srt-(.Lr2l1_info)+0
.Lr2l1_info:
.Lc2N9:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc2Na
.Lc2Nb:
	subq $8,%rsp
	movq %r13,%rax
	movq %rbx,%rsi
	movq %rax,%rdi
	xorl %eax,%eax
	call newCAF
	addq $8,%rsp
	testq %rax,%rax
	je .Lc2N8
.Lc2N7:
	movq $stg_bh_upd_frame_info,-16(%rbp)
	movq %rax,-8(%rbp)
	movl $Oddities_zdfOrdColour_closure+1,%r14d
	movl $ghczmprim_GHCziClasses_zddmmin_closure,%ebx
	addq $-16,%rbp
	jmp stg_ap_p_fast
.Lc2N8:
	jmp *(%rbx)
.Lc2Na:
	jmp *-16(%r13)
	.size .Lr2l1_info, .-.Lr2l1_info
.section .data
.align 8
.align 1
.Lr2l1_closure:
	.quad	.Lr2l1_info
	.quad	0
	.quad	0
	.quad	0
.section .text
.align 8
.align 8
	.quad	0
	.long	21
	.long	.Lu2Nm_srt-(.Lr2l2_info)+0
.Lr2l2_info:
.Lc2Ni:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc2Nj
.Lc2Nk:
	subq $8,%rsp
	movq %r13,%rax
	movq %rbx,%rsi
	movq %rax,%rdi
	xorl %eax,%eax
	call newCAF
	addq $8,%rsp
	testq %rax,%rax
	je .Lc2Nh
.Lc2Ng:
	movq $stg_bh_upd_frame_info,-16(%rbp)
	movq %rax,-8(%rbp)
	movl $Oddities_zdfOrdColour_closure+1,%r14d
	movl $ghczmprim_GHCziClasses_zddmmax_closure,%ebx
	addq $-16,%rbp
	jmp stg_ap_p_fast
.Lc2Nh:
	jmp *(%rbx)
.Lc2Nj:
	jmp *-16(%r13)
	.size .Lr2l2_info, .-.Lr2l2_info
.section .data
.align 8
.align 1
.Lr2l2_closure:
	.quad	.Lr2l2_info
	.quad	0
	.quad	0
	.quad	0
.section .data
.align 8
.align 1
.Lu2OI_srt:
	.quad	stg_SRT_2_info
	.quad	ghczmprim_GHCziCString_unpackCStringzh_closure
	.quad	base_GHCziShow_showString_closure
	.quad	0
.section .rodata.str,"aMS",@progbits,1
.align 1
.align 1
c2NN_str:
	.string "Red"
.section .rodata.str,"aMS",@progbits,1
.align 1
.align 1
c2NX_str:
	.string "Green"
.section .rodata.str,"aMS",@progbits,1
.align 1
.align 1
c2O7_str:
	.string "Blue"
.section .rodata.str,"aMS",@progbits,1
.align 1
.align 1
c2Oh_str:
	.string "Amber"
.section .text
.align 8
.align 8
	.quad	0
	.long	15
	.long	ghczmprim_GHCziCString_unpackCStringzh_closure-(.Ls2pN_info)+0
.Ls2pN_info:
.Lc2NO:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc2NP
.Lc2NQ:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movl $c2NN_str,%r14d
	movl $ghczmprim_GHCziCString_unpackCStringzh_closure,%ebx
	addq $-16,%rbp
	jmp stg_ap_n_fast
.Lc2NP:
	jmp *-16(%r13)
	.size .Ls2pN_info, .-.Ls2pN_info
.section .text
.align 8
.align 8
	.quad	0
	.long	15
	.long	ghczmprim_GHCziCString_unpackCStringzh_closure-(.Ls2pO_info)+0
.Ls2pO_info:
.Lc2NY:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc2NZ
.Lc2O0:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movl $c2NX_str,%r14d
	movl $ghczmprim_GHCziCString_unpackCStringzh_closure,%ebx
	addq $-16,%rbp
	jmp stg_ap_n_fast
.Lc2NZ:
	jmp *-16(%r13)
	.size .Ls2pO_info, .-.Ls2pO_info
.section .text
.align 8
.align 8
	.quad	0
	.long	15
	.long	ghczmprim_GHCziCString_unpackCStringzh_closure-(.Ls2pP_info)+0
.Ls2pP_info:
.Lc2O8:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc2O9
.Lc2Oa:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movl $c2O7_str,%r14d
	movl $ghczmprim_GHCziCString_unpackCStringzh_closure,%ebx
	addq $-16,%rbp
	jmp stg_ap_n_fast
.Lc2O9:
	jmp *-16(%r13)
	.size .Ls2pP_info, .-.Ls2pP_info
.section .text
.align 8
.align 8
	.quad	0
	.long	15
	.long	ghczmprim_GHCziCString_unpackCStringzh_closure-(.Ls2pQ_info)+0
.Ls2pQ_info:
.Lc2Oi:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc2Oj
.Lc2Ok:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movl $c2Oh_str,%r14d
	movl $ghczmprim_GHCziCString_unpackCStringzh_closure,%ebx
	addq $-16,%rbp
	jmp stg_ap_n_fast
.Lc2Oj:
	jmp *-16(%r13)
	.size .Ls2pQ_info, .-.Ls2pQ_info
.section .text
.align 8
.align 8
	.quad	8589934607
	.quad	0
	.long	14
	.long	.Lu2OI_srt-(.Lr2kQ_info)+0
.Lr2kQ_info:
.Lc2Or:
	leaq -8(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc2Os
.Lc2Ot:
	movq $.Lc2NE_info,-8(%rbp)
	movq %rsi,%rbx
	addq $-8,%rbp
	testb $7,%bl
	jne .Lc2NE
.Lc2NF:
	jmp *(%rbx)
.align 8
	.quad	0
	.long	30
	.long	.Lu2OI_srt-(.Lc2NE_info)+0
.Lc2NE_info:
.Lc2NE:
	movq %rbx,%rax
	andl $7,%eax
	cmpq $3,%rax
	jae .Lu2OH
.Lu2OG:
	cmpq $2,%rax
	jae .Lc2On
.Lc2Om:
	addq $16,%r12
	cmpq 856(%r13),%r12
	ja .Lc2Ow
.Lc2Ov:
	movq $.Ls2pN_info,-8(%r12)
	leaq -8(%r12),%rax
	movq %rax,%r14
	movl $base_GHCziShow_showString_closure,%ebx
	addq $8,%rbp
	jmp stg_ap_p_fast
.Lc2On:
	addq $16,%r12
	cmpq 856(%r13),%r12
	ja .Lc2Oz
.Lc2Oy:
	movq $.Ls2pO_info,-8(%r12)
	leaq -8(%r12),%rax
	movq %rax,%r14
	movl $base_GHCziShow_showString_closure,%ebx
	addq $8,%rbp
	jmp stg_ap_p_fast
.Lu2OH:
	cmpq $4,%rax
	jae .Lc2Op
.Lc2Oo:
	addq $16,%r12
	cmpq 856(%r13),%r12
	ja .Lc2OC
.Lc2OB:
	movq $.Ls2pP_info,-8(%r12)
	leaq -8(%r12),%rax
	movq %rax,%r14
	movl $base_GHCziShow_showString_closure,%ebx
	addq $8,%rbp
	jmp stg_ap_p_fast
.Lc2Op:
	addq $16,%r12
	cmpq 856(%r13),%r12
	ja .Lc2OF
.Lc2OE:
	movq $.Ls2pQ_info,-8(%r12)
	leaq -8(%r12),%rax
	movq %rax,%r14
	movl $base_GHCziShow_showString_closure,%ebx
	addq $8,%rbp
	jmp stg_ap_p_fast
.Lc2Os:
	movl $.Lr2kQ_closure,%ebx
	jmp *-8(%r13)
.Lc2Ow:
	movq $16,904(%r13)
	jmp stg_gc_unpt_r1
.Lc2Oz:
	movq $16,904(%r13)
	jmp stg_gc_unpt_r1
.Lc2OC:
	movq $16,904(%r13)
	jmp stg_gc_unpt_r1
.Lc2OF:
	movq $16,904(%r13)
	jmp stg_gc_unpt_r1
	.size .Lr2kQ_info, .-.Lr2kQ_info
.section .data
.align 8
.align 1
.Lr2kQ_closure:
	.quad	.Lr2kQ_info
	.quad	0
.section .data
.align 8
.align 1
.Lu2Pn_srt:
	.quad	stg_SRT_2_info
	.quad	Oddities_zdfShowColour_closure
	.quad	base_GHCziShow_zddmshowList_closure
	.quad	0
.section .data
.align 8
.align 1
.Lu2Po_srt:
	.quad	stg_SRT_2_info
	.quad	Oddities_zdfShowColour_closure
	.quad	base_GHCziShow_zddmshow_closure
	.quad	0
.section .data
.align 8
.align 1
.globl Oddities_zdfShowColour_closure
.type Oddities_zdfShowColour_closure, @object
Oddities_zdfShowColour_closure:
	.quad	base_GHCziShow_CZCShow_con_info
	.quad	.Lr2kQ_closure+2
	.quad	.Lr2kS_closure
	.quad	.Lr2kR_closure
	.quad	0
.section .text
.align 8
.align 8
	.quad	0
	.long	21
	.long	.Lu2Pn_srt-(.Lr2kR_info)+0
.Lr2kR_info:
.Lc2Pb:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc2Pc
.Lc2Pd:
	subq $8,%rsp
	movq %r13,%rax
	movq %rbx,%rsi
	movq %rax,%rdi
	xorl %eax,%eax
	call newCAF
	addq $8,%rsp
	testq %rax,%rax
	je .Lc2Pa
.Lc2P9:
	movq $stg_bh_upd_frame_info,-16(%rbp)
	movq %rax,-8(%rbp)
	movl $Oddities_zdfShowColour_closure+1,%r14d
	movl $base_GHCziShow_zddmshowList_closure,%ebx
	addq $-16,%rbp
	jmp stg_ap_p_fast
.Lc2Pa:
	jmp *(%rbx)
.Lc2Pc:
	jmp *-16(%r13)
	.size .Lr2kR_info, .-.Lr2kR_info
.section .data
.align 8
.align 1
.Lr2kR_closure:
	.quad	.Lr2kR_info
	.quad	0
	.quad	0
	.quad	0
.section .text
.align 8
.align 8
	.quad	0
	.long	21
	.long	.Lu2Po_srt-(.Lr2kS_info)+0
.Lr2kS_info:
.Lc2Pk:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc2Pl
.Lc2Pm:
	subq $8,%rsp
	movq %r13,%rax
	movq %rbx,%rsi
	movq %rax,%rdi
	xorl %eax,%eax
	call newCAF
	addq $8,%rsp
	testq %rax,%rax
	je .Lc2Pj
.Lc2Pi:
	movq $stg_bh_upd_frame_info,-16(%rbp)
	movq %rax,-8(%rbp)
	movl $Oddities_zdfShowColour_closure+1,%r14d
	movl $base_GHCziShow_zddmshow_closure,%ebx
	addq $-16,%rbp
	jmp stg_ap_p_fast
.Lc2Pj:
	jmp *(%rbx)
.Lc2Pl:
	jmp *-16(%r13)
	.size .Lr2kS_info, .-.Lr2kS_info
.section .data
.align 8
.align 1
.Lr2kS_closure:
	.quad	.Lr2kS_info
	.quad	0
	.quad	0
	.quad	0
.section .text
.align 8
.align 8
	.quad	4294967301
	.quad	0
	.long	14
	.long	0
.Lr2kP_info:
.Lc2PG:
.Lc2PI:
	movl $stg_INTLIKE_closure+273,%ebx
	jmp *(%rbp)
	.size .Lr2kP_info, .-.Lr2kP_info
.section .data
.align 8
.align 1
.Lr2kP_closure:
	.quad	.Lr2kP_info
.section .text
.align 8
.align 8
	.quad	8589934607
	.quad	0
	.long	14
	.long	0
.Lr2kO_info:
.Lc2PQ:
.Lc2PS:
	movq %r14,%rbx
	jmp stg_ap_0_fast
	.size .Lr2kO_info, .-.Lr2kO_info
.section .data
.align 8
.align 1
.Lr2kO_closure:
	.quad	.Lr2kO_info
.section .data
.align 8
.align 1
.globl Oddities_zdfSizzedFUN_closure
.type Oddities_zdfSizzedFUN_closure, @object
Oddities_zdfSizzedFUN_closure:
	.quad	Oddities_CZCSizzed_con_info
	.quad	.Lr2kP_closure+1
	.quad	.Lr2kO_closure+2
	.quad	3
.section .text
.align 8
.align 8
	.quad	0
	.long	21
	.long	base_DataziFoldable_zdfFoldableZMZN_closure-(.Lr2kN_info)+0
.Lr2kN_info:
.Lc2Q3:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc2Q4
.Lc2Q5:
	subq $8,%rsp
	movq %r13,%rax
	movq %rbx,%rsi
	movq %rax,%rdi
	xorl %eax,%eax
	call newCAF
	addq $8,%rsp
	testq %rax,%rax
	je .Lc2Q2
.Lc2Q1:
	movq $stg_bh_upd_frame_info,-16(%rbp)
	movq %rax,-8(%rbp)
	movl $base_DataziFoldable_zdfFoldableZMZN_closure,%r14d
	addq $-16,%rbp
	jmp base_DataziFoldable_length_info
.Lc2Q2:
	jmp *(%rbx)
.Lc2Q4:
	jmp *-16(%r13)
	.size .Lr2kN_info, .-.Lr2kN_info
.section .data
.align 8
.align 1
.Lr2kN_closure:
	.quad	.Lr2kN_info
	.quad	0
	.quad	0
	.quad	0
.section .data
.align 8
.align 1
.globl Oddities_zdfSizzedZMZN_closure
.type Oddities_zdfSizzedZMZN_closure, @object
Oddities_zdfSizzedZMZN_closure:
	.quad	Oddities_CZCSizzed_con_info
	.quad	.Lr2kN_closure
	.quad	base_GHCziBase_zpzp_closure
	.quad	0
.section .text
.align 8
.align 8
	.quad	4294967301
	.quad	0
	.long	14
	.long	0
.Lr2kM_info:
.Lc2Qg:
.Lc2Qi:
	movl $stg_INTLIKE_closure+257,%ebx
	jmp *(%rbp)
	.size .Lr2kM_info, .-.Lr2kM_info
.section .data
.align 8
.align 1
.Lr2kM_closure:
	.quad	.Lr2kM_info
.section .text
.align 8
.align 8
	.quad	8589934607
	.quad	0
	.long	14
	.long	0
.Lr2g9_info:
.Lc2Qq:
.Lc2Qs:
	movq %rsi,%rbx
	andq $-8,%rbx
	jmp *(%rbx)
	.size .Lr2g9_info, .-.Lr2g9_info
.section .data
.align 8
.align 1
.Lr2g9_closure:
	.quad	.Lr2g9_info
.section .data
.align 8
.align 1
.globl Oddities_zdfSizzedZLZR_closure
.type Oddities_zdfSizzedZLZR_closure, @object
Oddities_zdfSizzedZLZR_closure:
	.quad	Oddities_CZCSizzed_con_info
	.quad	.Lr2kM_closure+1
	.quad	.Lr2g9_closure+2
	.quad	3
.section .text
.align 8
.align 8
	.quad	12884901909
	.quad	0
	.long	14
	.long	0
.globl Oddities_zdWWide_info
.type Oddities_zdWWide_info, @function
Oddities_zdWWide_info:
.Lc2QF:
	leaq -24(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc2QJ
.Lc2QK:
	movq $.Lc2QC_info,-24(%rbp)
	movq %r14,%rbx
	movq %rsi,-16(%rbp)
	movq %rdi,-8(%rbp)
	addq $-24,%rbp
	testb $7,%bl
	jne .Lc2QC
.Lc2QD:
	jmp *(%rbx)
.align 8
	.quad	66
	.long	30
	.long	0
.Lc2QC_info:
.Lc2QC:
	movq 8(%rbp),%rsi
	movq 16(%rbp),%rdi
	addq $32,%r12
	cmpq 856(%r13),%r12
	ja .Lc2QN
.Lc2QM:
	movq $Oddities_Wide_con_info,-24(%r12)
	movq %rbx,-16(%r12)
	movq %rdi,-8(%r12)
	movq %rsi,(%r12)
	leaq -21(%r12),%rax
	movq %rax,%rbx
	addq $24,%rbp
	jmp *(%rbp)
.Lc2QJ:
	movl $Oddities_zdWWide_closure,%ebx
	jmp *-8(%r13)
.Lc2QN:
	movq $32,904(%r13)
	jmp stg_gc_unpt_r1
	.size Oddities_zdWWide_info, .-Oddities_zdWWide_info
.section .data
.align 8
.align 1
.globl Oddities_zdWWide_closure
.type Oddities_zdWWide_closure, @object
Oddities_zdWWide_closure:
	.quad	Oddities_zdWWide_info
.section .text
.align 8
.align 8
	.quad	8589934607
	.quad	0
	.long	14
	.long	0
.globl Oddities_zdWZCzp_info
.type Oddities_zdWZCzp_info, @function
Oddities_zdWZCzp_info:
.Lc2QZ:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc2R3
.Lc2R4:
	movq $.Lc2QW_info,-16(%rbp)
	movq %rsi,%rbx
	movq %r14,-8(%rbp)
	addq $-16,%rbp
	testb $7,%bl
	jne .Lc2QW
.Lc2QX:
	jmp *(%rbx)
.align 8
	.quad	1
	.long	30
	.long	0
.Lc2QW_info:
.Lc2QW:
	movq 8(%rbp),%r14
	addq $24,%r12
	cmpq 856(%r13),%r12
	ja .Lc2R7
.Lc2R6:
	movq $Oddities_ZCzp_con_info,-16(%r12)
	movq %r14,-8(%r12)
	movq %rbx,(%r12)
	leaq -14(%r12),%rax
	movq %rax,%rbx
	addq $16,%rbp
	jmp *(%rbp)
.Lc2R3:
	movl $Oddities_zdWZCzp_closure,%ebx
	jmp *-8(%r13)
.Lc2R7:
	movq $24,904(%r13)
	jmp stg_gc_unpt_r1
	.size Oddities_zdWZCzp_info, .-Oddities_zdWZCzp_info
.section .data
.align 8
.align 1
.globl Oddities_zdWZCzp_closure
.type Oddities_zdWZCzp_closure, @object
Oddities_zdWZCzp_closure:
	.quad	Oddities_zdWZCzp_info
.section .text
.align 8
.align 8
	.quad	8589934607
	.quad	0
	.long	14
	.long	0
.globl Oddities_zdWShown_info
.type Oddities_zdWShown_info, @function
Oddities_zdWShown_info:
.Lc2Rh:
.Lc2Rj:
	addq $24,%r12
	cmpq 856(%r13),%r12
	ja .Lc2Rl
.Lc2Rk:
	movq $Oddities_Shown_con_info,-16(%r12)
	movq %r14,-8(%r12)
	movq %rsi,(%r12)
	leaq -14(%r12),%rax
	movq %rax,%rbx
	jmp *(%rbp)
.Lc2Rl:
	movq $24,904(%r13)
.Lc2Ri:
	movl $Oddities_zdWShown_closure,%ebx
	jmp *-8(%r13)
	.size Oddities_zdWShown_info, .-Oddities_zdWShown_info
.section .data
.align 8
.align 1
.globl Oddities_zdWShown_closure
.type Oddities_zdWShown_closure, @object
Oddities_zdWShown_closure:
	.quad	Oddities_zdWShown_info
.section .text
.align 8
.align 8
	.quad	4294967300
	.quad	0
	.long	14
	.long	0
.globl Oddities_zdWIsInt_info
.type Oddities_zdWIsInt_info, @function
Oddities_zdWIsInt_info:
.Lc2Ru:
.Lc2Rw:
	addq $16,%r12
	cmpq 856(%r13),%r12
	ja .Lc2Ry
.Lc2Rx:
	movq $Oddities_IsInt_con_info,-8(%r12)
	movq %r14,(%r12)
	leaq -7(%r12),%rax
	movq %rax,%rbx
	jmp *(%rbp)
.Lc2Ry:
	movq $16,904(%r13)
.Lc2Rv:
	movl $Oddities_zdWIsInt_closure,%ebx
	jmp *-8(%r13)
	.size Oddities_zdWIsInt_info, .-Oddities_zdWIsInt_info
.section .data
.align 8
.align 1
.globl Oddities_zdWIsInt_closure
.type Oddities_zdWIsInt_closure, @object
Oddities_zdWIsInt_closure:
	.quad	Oddities_zdWIsInt_info
.section .text
.align 8
.align 8
	.quad	4294967301
	.quad	0
	.long	14
	.long	0
.globl Oddities_zdWFull_info
.type Oddities_zdWFull_info, @function
Oddities_zdWFull_info:
.Lc2RH:
.Lc2RJ:
	addq $16,%r12
	cmpq 856(%r13),%r12
	ja .Lc2RL
.Lc2RK:
	movq $Oddities_Full_con_info,-8(%r12)
	movq %r14,(%r12)
	leaq -6(%r12),%rax
	movq %rax,%rbx
	jmp *(%rbp)
.Lc2RL:
	movq $16,904(%r13)
.Lc2RI:
	movl $Oddities_zdWFull_closure,%ebx
	jmp *-8(%r13)
	.size Oddities_zdWFull_info, .-Oddities_zdWFull_info
.section .data
.align 8
.align 1
.globl Oddities_zdWFull_closure
.type Oddities_zdWFull_closure, @object
Oddities_zdWFull_closure:
	.quad	Oddities_zdWFull_info
.section .data
.align 8
.align 1
.globl Oddities_zdWEmpty_closure
.type Oddities_zdWEmpty_closure, @object
Oddities_zdWEmpty_closure:
	.quad	Oddities_Empty_con_info
.section .data
.align 8
.align 1
.globl Oddities_zdWOn_closure
.type Oddities_zdWOn_closure, @object
Oddities_zdWOn_closure:
	.quad	Oddities_On_con_info
.section .data
.align 8
.align 1
.globl Oddities_zdWOff_closure
.type Oddities_zdWOff_closure, @object
Oddities_zdWOff_closure:
	.quad	Oddities_Off_con_info
.section .text
.align 8
.align 8
	.quad	4294967301
	.quad	0
	.long	14
	.long	0
.globl Oddities_zlzpzg_info
.type Oddities_zlzpzg_info, @function
Oddities_zlzpzg_info:
.Lc2RZ:
	leaq -8(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc2S0
.Lc2S1:
	movq $.Lc2RW_info,-8(%rbp)
	movq %r14,%rbx
	addq $-8,%rbp
	testb $7,%bl
	jne .Lc2RW
.Lc2RX:
	jmp *(%rbx)
.align 8
	.quad	0
	.long	30
	.long	0
.Lc2RW_info:
.Lc2RW:
	movq 15(%rbx),%rax
	movq %rax,%rbx
	addq $8,%rbp
	jmp stg_ap_0_fast
.Lc2S0:
	movl $Oddities_zlzpzg_closure,%ebx
	jmp *-8(%r13)
	.size Oddities_zlzpzg_info, .-Oddities_zlzpzg_info
.section .data
.align 8
.align 1
.globl Oddities_zlzpzg_closure
.type Oddities_zlzpzg_closure, @object
Oddities_zlzpzg_closure:
	.quad	Oddities_zlzpzg_info
.section .text
.align 8
.align 8
	.quad	4294967301
	.quad	0
	.long	14
	.long	0
.globl Oddities_sizze_info
.type Oddities_sizze_info, @function
Oddities_sizze_info:
.Lc2Sg:
	leaq -8(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc2Sh
.Lc2Si:
	movq $.Lc2Sd_info,-8(%rbp)
	movq %r14,%rbx
	addq $-8,%rbp
	testb $7,%bl
	jne .Lc2Sd
.Lc2Se:
	jmp *(%rbx)
.align 8
	.quad	0
	.long	30
	.long	0
.Lc2Sd_info:
.Lc2Sd:
	movq 7(%rbx),%rax
	movq %rax,%rbx
	addq $8,%rbp
	jmp stg_ap_0_fast
.Lc2Sh:
	movl $Oddities_sizze_closure,%ebx
	jmp *-8(%r13)
	.size Oddities_sizze_info, .-Oddities_sizze_info
.section .data
.align 8
.align 1
.globl Oddities_sizze_closure
.type Oddities_sizze_closure, @object
Oddities_sizze_closure:
	.quad	Oddities_sizze_info
.section .text
.align 8
.align 8
	.quad	2
	.long	18
	.long	0
.Ls2rU_info:
.Lc2SD:
	leaq -32(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc2SE
.Lc2SF:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq 24(%rbx),%rbx
	movq %rax,%r14
	movq $stg_ap_p_info,-32(%rbp)
	movq %rbx,-24(%rbp)
	addq $-32,%rbp
	jmp Oddities_sizze_info
.Lc2SE:
	jmp *-16(%r13)
	.size .Ls2rU_info, .-.Ls2rU_info
.section .text
.align 8
.align 8
	.quad	2
	.long	18
	.long	0
.Ls2rT_info:
.Lc2SK:
	leaq -32(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc2SL
.Lc2SM:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq 24(%rbx),%rbx
	movq %rax,%r14
	movq $stg_ap_p_info,-32(%rbp)
	movq %rbx,-24(%rbp)
	addq $-32,%rbp
	jmp Oddities_sizze_info
.Lc2SL:
	jmp *-16(%r13)
	.size .Ls2rT_info, .-.Ls2rT_info
.section .text
.align 8
.align 8
	.quad	12884901911
	.quad	0
	.long	14
	.long	base_GHCziNum_zdfNumInt_closure-(.Lr2mK_info)+0
.Lr2mK_info:
.Lc2SN:
	leaq -24(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc2SO
.Lc2SP:
	movq $.Lc2Su_info,-24(%rbp)
	movq %rdi,%rbx
	movq %r14,-16(%rbp)
	movq %rsi,-8(%rbp)
	addq $-24,%rbp
	testb $7,%bl
	jne .Lc2Su
.Lc2Sv:
	jmp *(%rbx)
.align 8
	.quad	2
	.long	30
	.long	base_GHCziNum_zdfNumInt_closure-(.Lc2Su_info)+0
.Lc2Su_info:
.Lc2Su:
	movq 8(%rbp),%r14
	movq 16(%rbp),%rsi
	addq $64,%r12
	cmpq 856(%r13),%r12
	ja .Lc2SS
.Lc2SR:
	movq 7(%rbx),%rax
	movq 15(%rbx),%rbx
	movq $.Ls2rU_info,-56(%r12)
	movq %rsi,-40(%r12)
	movq %rbx,-32(%r12)
	leaq -56(%r12),%rbx
	movq $.Ls2rT_info,-24(%r12)
	movq %r14,-8(%r12)
	movq %rax,(%r12)
	leaq -24(%r12),%rax
	movl $base_GHCziNum_zdfNumInt_closure,%r14d
	movq $stg_ap_pp_info,(%rbp)
	movq %rax,8(%rbp)
	movq %rbx,16(%rbp)
	jmp base_GHCziNum_zp_info
.Lc2SO:
	movl $.Lr2mK_closure,%ebx
	jmp *-8(%r13)
.Lc2SS:
	movq $64,904(%r13)
	jmp stg_gc_unpt_r1
	.size .Lr2mK_info, .-.Lr2mK_info
.section .data
.align 8
.align 1
.Lr2mK_closure:
	.quad	.Lr2mK_info
	.quad	0
.section .text
.align 8
.align 8
	.quad	8589934607
	.quad	4294967296
	.long	10
	.long	0
.Ls2s0_info:
.Lc2Tc:
.Lc2Te:
	movq %r14,%rbx
	andq $-8,%rbx
	jmp *(%rbx)
	.size .Ls2s0_info, .-.Ls2s0_info
.section .text
.align 8
.align 8
	.quad	4294967301
	.quad	2
	.long	11
	.long	.Lr2mK_closure-(.Ls2rX_info)+0
.Ls2rX_info:
.Lc2Tk:
.Lc2Tm:
	movq 7(%rbx),%rax
	movq 15(%rbx),%rbx
	movq %r14,%rdi
	movq %rbx,%rsi
	movq %rax,%r14
	jmp .Lr2mK_info
	.size .Ls2rX_info, .-.Ls2rX_info
.section .text
.align 8
.align 8
	.quad	8589934607
	.quad	0
	.long	14
	.long	.Lr2mK_closure-(Oddities_zdfSizzedZLz2cUZR_info)+0
.globl Oddities_zdfSizzedZLz2cUZR_info
.type Oddities_zdfSizzedZLz2cUZR_info, @function
Oddities_zdfSizzedZLz2cUZR_info:
.Lc2To:
.Lc2Tq:
	addq $64,%r12
	cmpq 856(%r13),%r12
	ja .Lc2Ts
.Lc2Tr:
	movq $.Ls2s0_info,-56(%r12)
	leaq -54(%r12),%rax
	movq $.Ls2rX_info,-40(%r12)
	movq %r14,-32(%r12)
	movq %rsi,-24(%r12)
	leaq -39(%r12),%rbx
	movq $Oddities_CZCSizzed_con_info,-16(%r12)
	movq %rbx,-8(%r12)
	movq %rax,(%r12)
	leaq -15(%r12),%rax
	movq %rax,%rbx
	jmp *(%rbp)
.Lc2Ts:
	movq $64,904(%r13)
.Lc2Tp:
	movl $Oddities_zdfSizzedZLz2cUZR_closure,%ebx
	jmp *-8(%r13)
	.size Oddities_zdfSizzedZLz2cUZR_info, .-Oddities_zdfSizzedZLz2cUZR_info
.section .data
.align 8
.align 1
.globl Oddities_zdfSizzedZLz2cUZR_closure
.type Oddities_zdfSizzedZLz2cUZR_closure, @object
Oddities_zdfSizzedZLz2cUZR_closure:
	.quad	Oddities_zdfSizzedZLz2cUZR_info
	.quad	0
.section .rodata.str,"aMS",@progbits,1
.align 1
.align 1
i2TC_str:
	.string "main:Oddities.C:Sized"
.section .text
.align 8
.align 8
	.long	i2TC_str-(Oddities_CZCSizzed_con_info)+0
	.long	0
	.quad	2
	.long	4
	.long	0
.globl Oddities_CZCSizzed_con_info
.type Oddities_CZCSizzed_con_info, @object
Oddities_CZCSizzed_con_info:
.Lc2TB:
	incq %rbx
	jmp *(%rbp)
	.size Oddities_CZCSizzed_con_info, .-Oddities_CZCSizzed_con_info
.section .data.rel.ro
.align 8
.align 1
.globl Oddities_RZCCellBool_closure_tbl
.type Oddities_RZCCellBool_closure_tbl, @object
Oddities_RZCCellBool_closure_tbl:
	.quad	Oddities_Off_closure+1
	.quad	Oddities_On_closure+2
.section .rodata.str,"aMS",@progbits,1
.align 1
.align 1
i2TI_str:
	.string "main:Oddities.Off"
.section .text
.align 8
.align 8
	.long	i2TI_str-(Oddities_Off_con_info)+0
	.long	0
	.quad	4294967296
	.long	3
	.long	0
.globl Oddities_Off_con_info
.type Oddities_Off_con_info, @object
Oddities_Off_con_info:
.Lc2TH:
	incq %rbx
	jmp *(%rbp)
	.size Oddities_Off_con_info, .-Oddities_Off_con_info
.section .rodata.str,"aMS",@progbits,1
.align 1
.align 1
i2TN_str:
	.string "main:Oddities.On"
.section .text
.align 8
.align 8
	.long	i2TN_str-(Oddities_On_con_info)+0
	.long	0
	.quad	4294967296
	.long	3
	.long	1
.globl Oddities_On_con_info
.type Oddities_On_con_info, @object
Oddities_On_con_info:
.Lc2TM:
	addq $2,%rbx
	jmp *(%rbp)
	.size Oddities_On_con_info, .-Oddities_On_con_info
.section .rodata.str,"aMS",@progbits,1
.align 1
.align 1
i2TS_str:
	.string "main:Oddities.Empty"
.section .text
.align 8
.align 8
	.long	i2TS_str-(Oddities_Empty_con_info)+0
	.long	0
	.quad	4294967296
	.long	3
	.long	0
.globl Oddities_Empty_con_info
.type Oddities_Empty_con_info, @object
Oddities_Empty_con_info:
.Lc2TR:
	incq %rbx
	jmp *(%rbp)
	.size Oddities_Empty_con_info, .-Oddities_Empty_con_info
.section .rodata.str,"aMS",@progbits,1
.align 1
.align 1
i2TX_str:
	.string "main:Oddities.Full"
.section .text
.align 8
.align 8
	.long	i2TX_str-(Oddities_Full_con_info)+0
	.long	0
	.quad	1
	.long	2
	.long	1
.globl Oddities_Full_con_info
.type Oddities_Full_con_info, @object
Oddities_Full_con_info:
.Lc2TW:
	addq $2,%rbx
	jmp *(%rbp)
	.size Oddities_Full_con_info, .-Oddities_Full_con_info
.section .rodata.str,"aMS",@progbits,1
.align 1
.align 1
i2U2_str:
	.string "main:Oddities.IsInt"
.section .text
.align 8
.align 8
	.long	i2U2_str-(Oddities_IsInt_con_info)+0
	.long	0
	.quad	4294967296
	.long	3
	.long	0
.globl Oddities_IsInt_con_info
.type Oddities_IsInt_con_info, @object
Oddities_IsInt_con_info:
.Lc2U1:
	incq %rbx
	jmp *(%rbp)
	.size Oddities_IsInt_con_info, .-Oddities_IsInt_con_info
.section .rodata.str,"aMS",@progbits,1
.align 1
.align 1
i2U7_str:
	.string "main:Oddities.Shown"
.section .text
.align 8
.align 8
	.long	i2U7_str-(Oddities_Shown_con_info)+0
	.long	0
	.quad	2
	.long	4
	.long	1
.globl Oddities_Shown_con_info
.type Oddities_Shown_con_info, @object
Oddities_Shown_con_info:
.Lc2U6:
	addq $2,%rbx
	jmp *(%rbp)
	.size Oddities_Shown_con_info, .-Oddities_Shown_con_info
.section .rodata.str,"aMS",@progbits,1
.align 1
.align 1
i2Uc_str:
	.string "main:Oddities.Both"
.section .text
.align 8
.align 8
	.long	i2Uc_str-(Oddities_Both_con_info)+0
	.long	0
	.quad	2
	.long	4
	.long	0
.globl Oddities_Both_con_info
.type Oddities_Both_con_info, @object
Oddities_Both_con_info:
.Lc2Ub:
	incq %rbx
	jmp *(%rbp)
	.size Oddities_Both_con_info, .-Oddities_Both_con_info
.section .rodata.str,"aMS",@progbits,1
.align 1
.align 1
i2Uh_str:
	.string "main:Oddities.Neither"
.section .text
.align 8
.align 8
	.long	i2Uh_str-(Oddities_Neither_con_info)+0
	.long	0
	.quad	4294967296
	.long	3
	.long	1
.globl Oddities_Neither_con_info
.type Oddities_Neither_con_info, @object
Oddities_Neither_con_info:
.Lc2Ug:
	addq $2,%rbx
	jmp *(%rbp)
	.size Oddities_Neither_con_info, .-Oddities_Neither_con_info
.section .data.rel.ro
.align 8
.align 1
.globl Oddities_Colour_closure_tbl
.type Oddities_Colour_closure_tbl, @object
Oddities_Colour_closure_tbl:
	.quad	Oddities_Red_closure+1
	.quad	Oddities_Green_closure+2
	.quad	Oddities_Blue_closure+3
	.quad	Oddities_Amber_closure+4
.section .rodata.str,"aMS",@progbits,1
.align 1
.align 1
i2Un_str:
	.string "main:Oddities.Red"
.section .text
.align 8
.align 8
	.long	i2Un_str-(Oddities_Red_con_info)+0
	.long	0
	.quad	4294967296
	.long	3
	.long	0
.globl Oddities_Red_con_info
.type Oddities_Red_con_info, @object
Oddities_Red_con_info:
.Lc2Um:
	incq %rbx
	jmp *(%rbp)
	.size Oddities_Red_con_info, .-Oddities_Red_con_info
.section .rodata.str,"aMS",@progbits,1
.align 1
.align 1
i2Us_str:
	.string "main:Oddities.Green"
.section .text
.align 8
.align 8
	.long	i2Us_str-(Oddities_Green_con_info)+0
	.long	0
	.quad	4294967296
	.long	3
	.long	1
.globl Oddities_Green_con_info
.type Oddities_Green_con_info, @object
Oddities_Green_con_info:
.Lc2Ur:
	addq $2,%rbx
	jmp *(%rbp)
	.size Oddities_Green_con_info, .-Oddities_Green_con_info
.section .rodata.str,"aMS",@progbits,1
.align 1
.align 1
i2Ux_str:
	.string "main:Oddities.Blue"
.section .text
.align 8
.align 8
	.long	i2Ux_str-(Oddities_Blue_con_info)+0
	.long	0
	.quad	4294967296
	.long	3
	.long	2
.globl Oddities_Blue_con_info
.type Oddities_Blue_con_info, @object
Oddities_Blue_con_info:
.Lc2Uw:
	addq $3,%rbx
	jmp *(%rbp)
	.size Oddities_Blue_con_info, .-Oddities_Blue_con_info
.section .rodata.str,"aMS",@progbits,1
.align 1
.align 1
i2UC_str:
	.string "main:Oddities.Amber"
.section .text
.align 8
.align 8
	.long	i2UC_str-(Oddities_Amber_con_info)+0
	.long	0
	.quad	4294967296
	.long	3
	.long	3
.globl Oddities_Amber_con_info
.type Oddities_Amber_con_info, @object
Oddities_Amber_con_info:
.Lc2UB:
	addq $4,%rbx
	jmp *(%rbp)
	.size Oddities_Amber_con_info, .-Oddities_Amber_con_info
.section .rodata.str,"aMS",@progbits,1
.align 1
.align 1
i2UH_str:
	.string "main:Oddities.None"
.section .text
.align 8
.align 8
	.long	i2UH_str-(Oddities_None_con_info)+0
	.long	0
	.quad	4294967296
	.long	3
	.long	0
.globl Oddities_None_con_info
.type Oddities_None_con_info, @object
Oddities_None_con_info:
.Lc2UG:
	incq %rbx
	jmp *(%rbp)
	.size Oddities_None_con_info, .-Oddities_None_con_info
.section .rodata.str,"aMS",@progbits,1
.align 1
.align 1
i2UM_str:
	.string "main:Oddities.:+"
.section .text
.align 8
.align 8
	.long	i2UM_str-(Oddities_ZCzp_con_info)+0
	.long	0
	.quad	2
	.long	4
	.long	1
.globl Oddities_ZCzp_con_info
.type Oddities_ZCzp_con_info, @object
Oddities_ZCzp_con_info:
.Lc2UL:
	addq $2,%rbx
	jmp *(%rbp)
	.size Oddities_ZCzp_con_info, .-Oddities_ZCzp_con_info
.section .rodata.str,"aMS",@progbits,1
.align 1
.align 1
i2UR_str:
	.string "main:Oddities.Wide"
.section .text
.align 8
.align 8
	.long	i2UR_str-(Oddities_Wide_con_info)+0
	.long	0
	.quad	4294967298
	.long	1
	.long	2
.globl Oddities_Wide_con_info
.type Oddities_Wide_con_info, @object
Oddities_Wide_con_info:
.Lc2UQ:
	addq $3,%rbx
	jmp *(%rbp)
	.size Oddities_Wide_con_info, .-Oddities_Wide_con_info
.section .rodata.str,"aMS",@progbits,1
.align 1
.align 1
i2UW_str:
	.string "main:Oddities.Split"
.section .text
.align 8
.align 8
	.long	i2UW_str-(Oddities_Split_con_info)+0
	.long	0
	.quad	12884901889
	.long	1
	.long	3
.globl Oddities_Split_con_info
.type Oddities_Split_con_info, @object
Oddities_Split_con_info:
.Lc2UV:
	addq $4,%rbx
	jmp *(%rbp)
	.size Oddities_Split_con_info, .-Oddities_Split_con_info
.section .note.GNU-stack,"",@progbits
.ident "GHC 9.0.2"


