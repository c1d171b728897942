.section .data
.align 8
.align 1
.globl Main_Less_closure
.type Main_Less_closure, @object
Main_Less_closure:
	.quad	Main_Less_con_info
.section .data
.align 8
.align 1
.globl Main_Multiply_closure
.type Main_Multiply_closure, @object
Main_Multiply_closure:
	.quad	Main_Multiply_con_info
.section .data
.align 8
.align 1
.globl Main_Subtract_closure
.type Main_Subtract_closure, @object
Main_Subtract_closure:
	.quad	Main_Subtract_con_info
.section .data
.align 8
.align 1
.globl Main_Add_closure
.type Main_Add_closure, @object
Main_Add_closure:
	.quad	Main_Add_con_info
.section .text
.align 8
.align 8
	.quad	17179869208
	.quad	0
	.long	14
	.long	0
Main_LetRec_info:
.Lc3v0:
.Lc3v2:
	addq $40,%r12
	cmpq 856(%r13),%r12
	ja .Lc3v4
.Lc3v3:
	movq $Main_LetRec_con_info,-32(%r12)
	movq %r14,-24(%r12)
	movq %rsi,-16(%r12)
	movq %rdi,-8(%r12)
	movq %r8,(%r12)
	leaq -25(%r12),%rax
	movq %rax,%rbx
	jmp *(%rbp)
.Lc3v4:
	movq $40,904(%r13)
.Lc3v1:
	movl $Main_LetRec_closure,%ebx
	jmp *-8(%r13)
	.size Main_LetRec_info, .-Main_LetRec_info
.section .data
.align 8
.align 1
.globl Main_LetRec_closure
.type Main_LetRec_closure, @object
Main_LetRec_closure:
	.quad	Main_LetRec_info
.section .text
.align 8
.align 8
	.quad	8589934607
	.quad	0
	.long	14
	.long	0
Main_Apply_info:
.Lc3vd:
.Lc3vf:
	addq $24,%r12
	cmpq 856(%r13),%r12
	ja .Lc3vh
.Lc3vg:
	movq $Main_Apply_con_info,-16(%r12)
	movq %r14,-8(%r12)
	movq %rsi,(%r12)
	leaq -10(%r12),%rax
	movq %rax,%rbx
	jmp *(%rbp)
.Lc3vh:
	movq $24,904(%r13)
.Lc3ve:
	movl $Main_Apply_closure,%ebx
	jmp *-8(%r13)
	.size Main_Apply_info, .-Main_Apply_info
.section .data
.align 8
.align 1
.globl Main_Apply_closure
.type Main_Apply_closure, @object
Main_Apply_closure:
	.quad	Main_Apply_info
.section .text
.align 8
.align 8
	.quad	8589934607
	.quad	0
	.long	14
	.long	0
Main_Lambda_info:
.Lc3vq:
.Lc3vs:
	addq $24,%r12
	cmpq 856(%r13),%r12
	ja .Lc3vu
.Lc3vt:
	movq $Main_Lambda_con_info,-16(%r12)
	movq %r14,-8(%r12)
	movq %rsi,(%r12)
	leaq -11(%r12),%rax
	movq %rax,%rbx
	jmp *(%rbp)
.Lc3vu:
	movq $24,904(%r13)
.Lc3vr:
	movl $Main_Lambda_closure,%ebx
	jmp *-8(%r13)
	.size Main_Lambda_info, .-Main_Lambda_info
.section .data
.align 8
.align 1
.globl Main_Lambda_closure
.type Main_Lambda_closure, @object
Main_Lambda_closure:
	.quad	Main_Lambda_info
.section .text
.align 8
.align 8
	.quad	12884901911
	.quad	0
	.long	14
	.long	0
Main_If_info:
.Lc3vD:
.Lc3vF:
	addq $32,%r12
	cmpq 856(%r13),%r12
	ja .Lc3vH
.Lc3vG:
	movq $Main_If_con_info,-24(%r12)
	movq %r14,-16(%r12)
	movq %rsi,-8(%r12)
	movq %rdi,(%r12)
	leaq -20(%r12),%rax
	movq %rax,%rbx
	jmp *(%rbp)
.Lc3vH:
	movq $32,904(%r13)
.Lc3vE:
	movl $Main_If_closure,%ebx
	jmp *-8(%r13)
	.size Main_If_info, .-Main_If_info
.section .data
.align 8
.align 1
.globl Main_If_closure
.type Main_If_closure, @object
Main_If_closure:
	.quad	Main_If_info
.section .text
.align 8
.align 8
	.quad	12884901911
	.quad	0
	.long	14
	.long	0
Main_Binary_info:
.Lc3vQ:
.Lc3vS:
	addq $32,%r12
	cmpq 856(%r13),%r12
	ja .Lc3vU
.Lc3vT:
	movq $Main_Binary_con_info,-24(%r12)
	movq %r14,-16(%r12)
	movq %rsi,-8(%r12)
	movq %rdi,(%r12)
	leaq -21(%r12),%rax
	movq %rax,%rbx
	jmp *(%rbp)
.Lc3vU:
	movq $32,904(%r13)
.Lc3vR:
	movl $Main_Binary_closure,%ebx
	jmp *-8(%r13)
	.size Main_Binary_info, .-Main_Binary_info
.section .data
.align 8
.align 1
.globl Main_Binary_closure
.type Main_Binary_closure, @object
Main_Binary_closure:
	.quad	Main_Binary_info
.section .text
.align 8
.align 8
	.quad	4294967301
	.quad	0
	.long	14
	.long	0
Main_Variable_info:
.Lc3w3:
.Lc3w5:
	addq $16,%r12
	cmpq 856(%r13),%r12
	ja .Lc3w7
.Lc3w6:
	movq $Main_Variable_con_info,-8(%r12)
	movq %r14,(%r12)
	leaq -6(%r12),%rax
	movq %rax,%rbx
	jmp *(%rbp)
.Lc3w7:
	movq $16,904(%r13)
.Lc3w4:
	movl $Main_Variable_closure,%ebx
	jmp *-8(%r13)
	.size Main_Variable_info, .-Main_Variable_info
.section .data
.align 8
.align 1
.globl Main_Variable_closure
.type Main_Variable_closure, @object
Main_Variable_closure:
	.quad	Main_Variable_info
.section .text
.align 8
.align 8
	.quad	4294967301
	.quad	0
	.long	14
	.long	0
Main_Number_info:
.Lc3wg:
.Lc3wi:
	addq $16,%r12
	cmpq 856(%r13),%r12
	ja .Lc3wk
.Lc3wj:
	movq $Main_Number_con_info,-8(%r12)
	movq %r14,(%r12)
	leaq -7(%r12),%rax
	movq %rax,%rbx
	jmp *(%rbp)
.Lc3wk:
	movq $16,904(%r13)
.Lc3wh:
	movl $Main_Number_closure,%ebx
	jmp *-8(%r13)
	.size Main_Number_info, .-Main_Number_info
.section .data
.align 8
.align 1
.globl Main_Number_closure
.type Main_Number_closure, @object
Main_Number_closure:
	.quad	Main_Number_info
.section .text
.align 8
.align 8
	.quad	12884901911
	.quad	0
	.long	14
	.long	0
Main_Closure_info:
.Lc3wt:
.Lc3wv:
	addq $32,%r12
	cmpq 856(%r13),%r12
	ja .Lc3wx
.Lc3ww:
	movq $Main_Closure_con_info,-24(%r12)
	movq %r14,-16(%r12)
	movq %rsi,-8(%r12)
	movq %rdi,(%r12)
	leaq -21(%r12),%rax
	movq %rax,%rbx
	jmp *(%rbp)
.Lc3wx:
	movq $32,904(%r13)
.Lc3wu:
	movl $Main_Closure_closure,%ebx
	jmp *-8(%r13)
	.size Main_Closure_info, .-Main_Closure_info
.section .data
.align 8
.align 1
.globl Main_Closure_closure
.type Main_Closure_closure, @object
Main_Closure_closure:
	.quad	Main_Closure_info
.section .text
.align 8
.align 8
	.quad	4294967301
	.quad	0
	.long	14
	.long	0
Main_BoolValue_info:
.Lc3wG:
.Lc3wI:
	addq $16,%r12
	cmpq 856(%r13),%r12
	ja .Lc3wK
.Lc3wJ:
	movq $Main_BoolValue_con_info,-8(%r12)
	movq %r14,(%r12)
	leaq -6(%r12),%rax
	movq %rax,%rbx
	jmp *(%rbp)
.Lc3wK:
	movq $16,904(%r13)
.Lc3wH:
	movl $Main_BoolValue_closure,%ebx
	jmp *-8(%r13)
	.size Main_BoolValue_info, .-Main_BoolValue_info
.section .data
.align 8
.align 1
.globl Main_BoolValue_closure
.type Main_BoolValue_closure, @object
Main_BoolValue_closure:
	.quad	Main_BoolValue_info
.section .text
.align 8
.align 8
	.quad	4294967301
	.quad	0
	.long	14
	.long	0
Main_IntValue_info:
.Lc3wT:
.Lc3wV:
	addq $16,%r12
	cmpq 856(%r13),%r12
	ja .Lc3wX
.Lc3wW:
	movq $Main_IntValue_con_info,-8(%r12)
	movq %r14,(%r12)
	leaq -7(%r12),%rax
	movq %rax,%rbx
	jmp *(%rbp)
.Lc3wX:
	movq $16,904(%r13)
.Lc3wU:
	movl $Main_IntValue_closure,%ebx
	jmp *-8(%r13)
	.size Main_IntValue_info, .-Main_IntValue_info
.section .data
.align 8
.align 1
.globl Main_IntValue_closure
.type Main_IntValue_closure, @object
Main_IntValue_closure:
	.quad	Main_IntValue_info
.section .data
.align 8
.align 1
.Lu3xT_srt:
	.quad	stg_SRT_2_info
	.quad	base_TextziRead_read_closure
	.quad	base_GHCziRead_zdfReadInt_closure
	.quad	0
.section .data
.align 8
.align 1
.Lu3xU_srt:
	.quad	stg_SRT_2_info
	.quad	base_GHCziBase_zdfMonadIO_closure
	.quad	.Lu3xT_srt
	.quad	0
.section .data
.align 8
.align 1
.Lu3xV_srt:
	.quad	stg_SRT_2_info
	.quad	base_SystemziEnvironment_getArgs_closure
	.quad	.Lu3xU_srt
	.quad	0
.section .text
.align 8
.align 8
	.quad	1
	.long	16
	.long	.Lu3xT_srt-(.Ls3u2_info)+0
.Ls3u2_info:
.Lc3xn:
	leaq -32(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc3xo
.Lc3xp:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq $.Lc3xg_info,-24(%rbp)
	movq %rax,%rbx
	addq $-24,%rbp
	testb $7,%bl
	jne .Lc3xg
.Lc3xh:
	jmp *(%rbx)
.align 8
	.quad	0
	.long	30
	.long	.Lu3xT_srt-(.Lc3xg_info)+0
.Lc3xg_info:
.Lc3xg:
	movq %rbx,%rax
	andl $7,%eax
	cmpq $1,%rax
	jne .Lc3xl
.Lc3xk:
	movl $stg_INTLIKE_closure+769,%ebx
	addq $8,%rbp
	jmp *(%rbp)
.Lc3xl:
	movq 6(%rbx),%rax
	movq 14(%rbx),%rbx
	movq $.Lc3xv_info,-8(%rbp)
	movq %rax,(%rbp)
	addq $-8,%rbp
	testb $7,%bl
	jne .Lc3xv
.Lc3xx:
	jmp *(%rbx)
.Lc3xo:
	jmp *-16(%r13)
.align 8
	.quad	1
	.long	30
	.long	.Lu3xT_srt-(.Lc3xv_info)+0
.Lc3xv_info:
.Lc3xv:
	movq 8(%rbp),%rax
	andl $7,%ebx
	cmpq $1,%rbx
	jne .Lc3xH
.Lc3xD:
	movq %rax,%rsi
	movl $base_GHCziRead_zdfReadInt_closure,%r14d
	movl $base_TextziRead_read_closure,%ebx
	addq $16,%rbp
	jmp stg_ap_pp_fast
.Lc3xH:
	movl $stg_INTLIKE_closure+769,%ebx
	addq $16,%rbp
	jmp *(%rbp)
	.size .Ls3u2_info, .-.Ls3u2_info
.section .text
.align 8
.align 8
	.quad	4294967301
	.quad	4294967296
	.long	10
	.long	.Lu3xU_srt-(.Ls3u3_info)+0
.Ls3u3_info:
.Lc3xJ:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc3xK
.Lc3xL:
	addq $24,%r12
	cmpq 856(%r13),%r12
	ja .Lc3xN
.Lc3xM:
	movq $.Ls3u2_info,-16(%r12)
	movq %r14,(%r12)
	leaq -16(%r12),%rax
	movl $base_GHCziBase_zdfMonadIO_closure,%r14d
	movq $stg_ap_p_info,-16(%rbp)
	movq %rax,-8(%rbp)
	addq $-16,%rbp
	jmp base_GHCziBase_return_info
.Lc3xN:
	movq $24,904(%r13)
.Lc3xK:
	jmp *-8(%r13)
	.size .Ls3u3_info, .-.Ls3u3_info
.section .text
.align 8
.align 8
	.quad	0
	.long	21
	.long	.Lu3xV_srt-(.Ls3u4_info)+0
.Ls3u4_info:
.Lc3xO:
	leaq -40(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc3xP
.Lc3xQ:
	addq $16,%r12
	cmpq 856(%r13),%r12
	ja .Lc3xS
.Lc3xR:
	subq $8,%rsp
	movq %r13,%rax
	movq %rbx,%rsi
	movq %rax,%rdi
	xorl %eax,%eax
	call newCAF
	addq $8,%rsp
	testq %rax,%rax
	je .Lc3x6
.Lc3x5:
	movq $stg_bh_upd_frame_info,-16(%rbp)
	movq %rax,-8(%rbp)
	movq $.Ls3u3_info,-8(%r12)
	leaq -7(%r12),%rax
	movl $base_GHCziBase_zdfMonadIO_closure,%r14d
	movq $stg_ap_pp_info,-40(%rbp)
	movq $base_SystemziEnvironment_getArgs_closure,-32(%rbp)
	movq %rax,-24(%rbp)
	addq $-40,%rbp
	jmp base_GHCziBase_zgzgze_info
.Lc3x6:
	jmp *(%rbx)
.Lc3xS:
	movq $16,904(%r13)
.Lc3xP:
	jmp *-16(%r13)
	.size .Ls3u4_info, .-.Ls3u4_info
.section .data
.align 8
.align 1
.Ls3u4_closure:
	.quad	.Ls3u4_info
	.quad	0
	.quad	0
	.quad	0
.section .data
.align 8
.align 1
.Lu3yl_srt:
	.quad	stg_SRT_2_info
	.quad	base_GHCziShow_zdfShowChar_closure
	.quad	base_GHCziShow_zdfShowZMZN_closure
	.quad	0
.section .text
.align 8
.align 8
	.quad	0
	.long	21
	.long	.Lu3yl_srt-(.Lr3qc_info)+0
.Lr3qc_info:
.Lc3yi:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc3yj
.Lc3yk:
	subq $8,%rsp
	movq %r13,%rax
	movq %rbx,%rsi
	movq %rax,%rdi
	xorl %eax,%eax
	call newCAF
	addq $8,%rsp
	testq %rax,%rax
	je .Lc3yh
.Lc3yg:
	movq $stg_bh_upd_frame_info,-16(%rbp)
	movq %rax,-8(%rbp)
	movl $base_GHCziShow_zdfShowChar_closure,%r14d
	movl $base_GHCziShow_zdfShowZMZN_closure,%ebx
	addq $-16,%rbp
	jmp stg_ap_p_fast
.Lc3yh:
	jmp *(%rbx)
.Lc3yj:
	jmp *-16(%r13)
	.size .Lr3qc_info, .-.Lr3qc_info
.section .data
.align 8
.align 1
.Lr3qc_closure:
	.quad	.Lr3qc_info
	.quad	0
	.quad	0
	.quad	0
.section .data
.align 8
.align 1
.Lu3zf_srt:
	.quad	stg_SRT_3_info
	.quad	ghczmprim_GHCziCString_unpackCStringzh_closure
	.quad	base_GHCziShow_zdfShowBool_closure
	.quad	base_GHCziShow_zdfShowInt_closure
	.quad	0
.section .data
.align 8
.align 1
.Lu3zg_srt:
	.quad	stg_SRT_2_info
	.quad	base_GHCziBase_zpzp_closure
	.quad	.Lu3zf_srt
	.quad	0
.section .rodata.str,"aMS",@progbits,1
.align 1
.align 1
c3yF_str:
	.string "error: "
.section .rodata.str,"aMS",@progbits,1
.align 1
.align 1
c3za_str:
	.string "<function>"
.section .text
.align 8
.align 8
	.quad	0
	.long	15
	.long	ghczmprim_GHCziCString_unpackCStringzh_closure-(.Ls3qC_info)+0
.Ls3qC_info:
.Lc3yG:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc3yH
.Lc3yI:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movl $c3yF_str,%r14d
	movl $ghczmprim_GHCziCString_unpackCStringzh_closure,%ebx
	addq $-16,%rbp
	jmp stg_ap_n_fast
.Lc3yH:
	jmp *-16(%r13)
	.size .Ls3qC_info, .-.Ls3qC_info
.section .text
.align 8
.align 8
	.quad	4294967301
	.quad	0
	.long	14
	.long	.Lu3zg_srt-(.Lr2Wc_info)+0
.Lr2Wc_info:
.Lc3yN:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc3yO
.Lc3yP:
	movq $.Lc3yw_info,-8(%rbp)
	movq %r14,%rbx
	addq $-8,%rbp
	testb $7,%bl
	jne .Lc3yw
.Lc3yx:
	jmp *(%rbx)
.align 8
	.quad	0
	.long	30
	.long	.Lu3zg_srt-(.Lc3yw_info)+0
.Lc3yw_info:
.Lc3yw:
	movq %rbx,%rax
	andl $7,%eax
	cmpq $1,%rax
	jne .Lc3yL
.Lc3yK:
	addq $16,%r12
	cmpq 856(%r13),%r12
	ja .Lc3yS
.Lc3yR:
	movq 7(%rbx),%rax
	movq $.Ls3qC_info,-8(%r12)
	leaq -8(%r12),%rbx
	movq %rax,%rsi
	movq %rbx,%r14
	movl $base_GHCziBase_zpzp_closure,%ebx
	addq $8,%rbp
	jmp stg_ap_pp_fast
.Lc3yL:
	movq 6(%rbx),%rax
	movq $.Lc3yV_info,(%rbp)
	movq %rax,%rbx
	testb $7,%bl
	jne .Lc3yV
.Lc3yX:
	jmp *(%rbx)
.Lc3yO:
	movl $.Lr2Wc_closure,%ebx
	jmp *-8(%r13)
.Lc3yS:
	movq $16,904(%r13)
	jmp stg_gc_unpt_r1
.align 8
	.quad	0
	.long	30
	.long	.Lu3zf_srt-(.Lc3yV_info)+0
.Lc3yV_info:
.Lc3yV:
	movq %rbx,%rax
	andl $7,%eax
	cmpq $3,%rax
	jb .Lu3ze
.Lc3zc:
	movl $c3za_str,%r14d
	movl $ghczmprim_GHCziCString_unpackCStringzh_closure,%ebx
	addq $8,%rbp
	jmp stg_ap_n_fast
.Lu3ze:
	cmpq $2,%rax
	jae .Lc3z7
.Lc3z3:
	movq 7(%rbx),%rax
	movl $base_GHCziShow_zdfShowInt_closure,%r14d
	movq $stg_ap_p_info,-8(%rbp)
	movq %rax,(%rbp)
	addq $-8,%rbp
	jmp base_GHCziShow_show_info
.Lc3z7:
	movq 6(%rbx),%rax
	movl $base_GHCziShow_zdfShowBool_closure,%r14d
	movq $stg_ap_p_info,-8(%rbp)
	movq %rax,(%rbp)
	addq $-8,%rbp
	jmp base_GHCziShow_show_info
	.size .Lr2Wc_info, .-.Lr2Wc_info
.section .data
.align 8
.align 1
.Lr2Wc_closure:
	.quad	.Lr2Wc_info
	.quad	0
.section .data
.align 8
.align 1
.Lu3zD_srt:
	.quad	stg_SRT_2_info
	.quad	ghczmprim_GHCziClasses_zdfEqChar_closure
	.quad	ghczmprim_GHCziClasses_zdfEqZMZN_closure
	.quad	0
.section .text
.align 8
.align 8
	.quad	0
	.long	21
	.long	.Lu3zD_srt-(.Lr3q9_info)+0
.Lr3q9_info:
.Lc3zA:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc3zB
.Lc3zC:
	subq $8,%rsp
	movq %r13,%rax
	movq %rbx,%rsi
	movq %rax,%rdi
	xorl %eax,%eax
	call newCAF
	addq $8,%rsp
	testq %rax,%rax
	je .Lc3zz
.Lc3zy:
	movq $stg_bh_upd_frame_info,-16(%rbp)
	movq %rax,-8(%rbp)
	movl $ghczmprim_GHCziClasses_zdfEqChar_closure,%r14d
	movl $ghczmprim_GHCziClasses_zdfEqZMZN_closure,%ebx
	addq $-16,%rbp
	jmp stg_ap_p_fast
.Lc3zz:
	jmp *(%rbx)
.Lc3zB:
	jmp *-16(%r13)
	.size .Lr3q9_info, .-.Lr3q9_info
.section .data
.align 8
.align 1
.Lr3q9_closure:
	.quad	.Lr3q9_info
	.quad	0
	.quad	0
	.quad	0
.section .rodata.str,"aMS",@progbits,1
.align 1
.align 1
.Lr3q7_bytes:
	.string "'Closure"
.section .data
.align 8
.align 1
.Lr3q8_closure:
	.quad	ghczmprim_GHCziTypes_TrNameS_con_info
	.quad	.Lr3q7_bytes
.section .rodata.str,"aMS",@progbits,1
.align 1
.align 1
.Lr3pX_bytes:
	.string "'IntValue"
.section .data
.align 8
.align 1
.Lr3pY_closure:
	.quad	ghczmprim_GHCziTypes_TrNameS_con_info
	.quad	.Lr3pX_bytes
.section .rodata.str,"aMS",@progbits,1
.align 1
.align 1
.Lr3pU_bytes:
	.string "'BoolValue"
.section .data
.align 8
.align 1
.Lr3pV_closure:
	.quad	ghczmprim_GHCziTypes_TrNameS_con_info
	.quad	.Lr3pU_bytes
.section .rodata.str,"aMS",@progbits,1
.align 1
.align 1
.Lr3pQ_bytes:
	.string "Value"
.section .data
.align 8
.align 1
.Lr3pR_closure:
	.quad	ghczmprim_GHCziTypes_TrNameS_con_info
	.quad	.Lr3pQ_bytes
.section .rodata.str,"aMS",@progbits,1
.align 1
.align 1
.Lr3pO_bytes:
	.string "'If"
.section .data
.align 8
.align 1
.Lr3pP_closure:
	.quad	ghczmprim_GHCziTypes_TrNameS_con_info
	.quad	.Lr3pO_bytes
.section .rodata.str,"aMS",@progbits,1
.align 1
.align 1
.Lr3pL_bytes:
	.string "'Binary"
.section .data
.align 8
.align 1
.Lr3pM_closure:
	.quad	ghczmprim_GHCziTypes_TrNameS_con_info
	.quad	.Lr3pL_bytes
.section .rodata.str,"aMS",@progbits,1
.align 1
.align 1
.Lr3pI_bytes:
	.string "'LetRec"
.section .data
.align 8
.align 1
.Lr3pJ_closure:
	.quad	ghczmprim_GHCziTypes_TrNameS_con_info
	.quad	.Lr3pI_bytes
.section .rodata.str,"aMS",@progbits,1
.align 1
.align 1
.Lr3pE_bytes:
	.string "'Apply"
.section .data
.align 8
.align 1
.Lr3pF_closure:
	.quad	ghczmprim_GHCziTypes_TrNameS_con_info
	.quad	.Lr3pE_bytes
.section .rodata.str,"aMS",@progbits,1
.align 1
.align 1
.Lr3pB_bytes:
	.string "'Lambda"
.section .data
.align 8
.align 1
.Lr3pC_closure:
	.quad	ghczmprim_GHCziTypes_TrNameS_con_info
	.quad	.Lr3pB_bytes
.section .rodata.str,"aMS",@progbits,1
.align 1
.align 1
.Lr3px_bytes:
	.string "'Number"
.section .data
.align 8
.align 1
.Lr3py_closure:
	.quad	ghczmprim_GHCziTypes_TrNameS_con_info
	.quad	.Lr3px_bytes
.section .rodata.str,"aMS",@progbits,1
.align 1
.align 1
.Lr3pu_bytes:
	.string "'Variable"
.section .data
.align 8
.align 1
.Lr3pv_closure:
	.quad	ghczmprim_GHCziTypes_TrNameS_con_info
	.quad	.Lr3pu_bytes
.section .rodata.str,"aMS",@progbits,1
.align 1
.align 1
.Lr3pq_bytes:
	.string "Expr"
.section .data
.align 8
.align 1
.Lr3pr_closure:
	.quad	ghczmprim_GHCziTypes_TrNameS_con_info
	.quad	.Lr3pq_bytes
.section .rodata.str,"aMS",@progbits,1
.align 1
.align 1
.Lr3po_bytes:
	.string "'Less"
.section .data
.align 8
.align 1
.Lr3pp_closure:
	.quad	ghczmprim_GHCziTypes_TrNameS_con_info
	.quad	.Lr3po_bytes
.section .rodata.str,"aMS",@progbits,1
.align 1
.align 1
.Lr3pm_bytes:
	.string "'Multiply"
.section .data
.align 8
.align 1
.Lr3pn_closure:
	.quad	ghczmprim_GHCziTypes_TrNameS_con_info
	.quad	.Lr3pm_bytes
.section .rodata.str,"aMS",@progbits,1
.align 1
.align 1
.Lr3pk_bytes:
	.string "'Subtract"
.section .data
.align 8
.align 1
.Lr3pl_closure:
	.quad	ghczmprim_GHCziTypes_TrNameS_con_info
	.quad	.Lr3pk_bytes
.section .rodata.str,"aMS",@progbits,1
.align 1
.align 1
.Lr3pi_bytes:
	.string "'Add"
.section .data
.align 8
.align 1
.Lr3pj_closure:
	.quad	ghczmprim_GHCziTypes_TrNameS_con_info
	.quad	.Lr3pi_bytes
.section .rodata.str,"aMS",@progbits,1
.align 1
.align 1
.Lr3pf_bytes:
	.string "Operator"
.section .data
.align 8
.align 1
.Lr3pg_closure:
	.quad	ghczmprim_GHCziTypes_TrNameS_con_info
	.quad	.Lr3pf_bytes
.section .data
.align 8
.align 1
.Lr3pc_closure:
	.quad	ghczmprim_GHCziTypes_KindRepTyConApp_con_info
	.quad	ghczmprim_GHCziTypes_zdtcInt_closure
	.quad	ghczmprim_GHCziTypes_ZMZN_closure+1
	.quad	0
.section .data
.align 8
.align 1
.Lr3pb_closure:
	.quad	ghczmprim_GHCziTypes_KindRepTyConApp_con_info
	.quad	ghczmprim_GHCziTypes_zdtcBool_closure
	.quad	ghczmprim_GHCziTypes_ZMZN_closure+1
	.quad	0
.section .data
.align 8
.align 1
.Lr3pa_closure:
	.quad	ghczmprim_GHCziTypes_KindRepTyConApp_con_info
	.quad	ghczmprim_GHCziTypes_zdtcChar_closure
	.quad	ghczmprim_GHCziTypes_ZMZN_closure+1
	.quad	0
.section .data
.align 8
.align 1
.Lr3pd_closure:
	.quad	ghczmprim_GHCziTypes_ZC_con_info
	.quad	.Lr3pa_closure+1
	.quad	ghczmprim_GHCziTypes_ZMZN_closure+1
	.quad	0
.section .data
.align 8
.align 1
.Lr3pe_closure:
	.quad	ghczmprim_GHCziTypes_KindRepTyConApp_con_info
	.quad	ghczmprim_GHCziTypes_zdtcZMZN_closure
	.quad	.Lr3pd_closure+2
	.quad	0
.section .rodata.str,"aMS",@progbits,1
.align 1
.align 1
.Lr3p8_bytes:
	.string "Main"
.section .data
.align 8
.align 1
.Lr3p9_closure:
	.quad	ghczmprim_GHCziTypes_TrNameS_con_info
	.quad	.Lr3p8_bytes
.section .rodata.str,"aMS",@progbits,1
.align 1
.align 1
.Lr3p6_bytes:
	.string "main"
.section .data
.align 8
.align 1
.Lr3p7_closure:
	.quad	ghczmprim_GHCziTypes_TrNameS_con_info
	.quad	.Lr3p6_bytes
.section .data
.align 8
.align 1
.globl Main_zdtrModule_closure
.type Main_zdtrModule_closure, @object
Main_zdtrModule_closure:
	.quad	ghczmprim_GHCziTypes_Module_con_info
	.quad	.Lr3p7_closure+1
	.quad	.Lr3p9_closure+1
	.quad	3
.section .data
.align 8
.align 1
.globl Main_zdtcOperator_closure
.type Main_zdtcOperator_closure, @object
Main_zdtcOperator_closure:
	.quad	ghczmprim_GHCziTypes_TyCon_con_info
	.quad	Main_zdtrModule_closure+1
	.quad	.Lr3pg_closure+1
	.quad	ghczmprim_GHCziTypes_krepzdzt_closure
	.quad	-4089239226255469266
	.quad	-787201841416025051
	.quad	0
	.quad	0
.section .data
.align 8
.align 1
.Lr3ph_closure:
	.quad	ghczmprim_GHCziTypes_KindRepTyConApp_con_info
	.quad	Main_zdtcOperator_closure+1
	.quad	ghczmprim_GHCziTypes_ZMZN_closure+1
	.quad	0
.section .data
.align 8
.align 1
.globl Main_zdtczqAdd_closure
.type Main_zdtczqAdd_closure, @object
Main_zdtczqAdd_closure:
	.quad	ghczmprim_GHCziTypes_TyCon_con_info
	.quad	Main_zdtrModule_closure+1
	.quad	.Lr3pj_closure+1
	.quad	.Lr3ph_closure+1
	.quad	-7613963377841329590
	.quad	-2102272967915627855
	.quad	0
	.quad	0
.section .data
.align 8
.align 1
.globl Main_zdtczqSubtract_closure
.type Main_zdtczqSubtract_closure, @object
Main_zdtczqSubtract_closure:
	.quad	ghczmprim_GHCziTypes_TyCon_con_info
	.quad	Main_zdtrModule_closure+1
	.quad	.Lr3pl_closure+1
	.quad	.Lr3ph_closure+1
	.quad	2919400592070013410
	.quad	-8728362372973377592
	.quad	0
	.quad	0
.section .data
.align 8
.align 1
.globl Main_zdtczqMultiply_closure
.type Main_zdtczqMultiply_closure, @object
Main_zdtczqMultiply_closure:
	.quad	ghczmprim_GHCziTypes_TyCon_con_info
	.quad	Main_zdtrModule_closure+1
	.quad	.Lr3pn_closure+1
	.quad	.Lr3ph_closure+1
	.quad	-521758046245473698
	.quad	3596231688079838245
	.quad	0
	.quad	0
.section .data
.align 8
.align 1
.globl Main_zdtczqLess_closure
.type Main_zdtczqLess_closure, @object
Main_zdtczqLess_closure:
	.quad	ghczmprim_GHCziTypes_TyCon_con_info
	.quad	Main_zdtrModule_closure+1
	.quad	.Lr3pp_closure+1
	.quad	.Lr3ph_closure+1
	.quad	-7890741026897684595
	.quad	-1543947189435323469
	.quad	0
	.quad	0
.section .data
.align 8
.align 1
.globl Main_zdtcExpr_closure
.type Main_zdtcExpr_closure, @object
Main_zdtcExpr_closure:
	.quad	ghczmprim_GHCziTypes_TyCon_con_info
	.quad	Main_zdtrModule_closure+1
	.quad	.Lr3pr_closure+1
	.quad	ghczmprim_GHCziTypes_krepzdzt_closure
	.quad	-6355178008708198290
	.quad	-3773110738981777163
	.quad	0
	.quad	0
.section .data
.align 8
.align 1
.Lr3ps_closure:
	.quad	ghczmprim_GHCziTypes_KindRepTyConApp_con_info
	.quad	Main_zdtcExpr_closure+1
	.quad	ghczmprim_GHCziTypes_ZMZN_closure+1
	.quad	0
.section .data
.align 8
.align 1
.Lr3pt_closure:
	.quad	ghczmprim_GHCziTypes_KindRepFun_con_info
	.quad	.Lr3pe_closure+1
	.quad	.Lr3ps_closure+1
	.quad	0
.section .data
.align 8
.align 1
.Lr3pw_closure:
	.quad	ghczmprim_GHCziTypes_KindRepFun_con_info
	.quad	.Lr3pc_closure+1
	.quad	.Lr3ps_closure+1
	.quad	0
.section .data
.align 8
.align 1
.Lr3pz_closure:
	.quad	ghczmprim_GHCziTypes_KindRepFun_con_info
	.quad	.Lr3ps_closure+1
	.quad	.Lr3ps_closure+1
	.quad	0
.section .data
.align 8
.align 1
.Lr3pA_closure:
	.quad	ghczmprim_GHCziTypes_KindRepFun_con_info
	.quad	.Lr3pe_closure+1
	.quad	.Lr3pz_closure+4
	.quad	0
.section .data
.align 8
.align 1
.Lr3pD_closure:
	.quad	ghczmprim_GHCziTypes_KindRepFun_con_info
	.quad	.Lr3ps_closure+1
	.quad	.Lr3pz_closure+4
	.quad	0
.section .data
.align 8
.align 1
.Lr3pG_closure:
	.quad	ghczmprim_GHCziTypes_KindRepFun_con_info
	.quad	.Lr3pe_closure+1
	.quad	.Lr3pD_closure+4
	.quad	0
.section .data
.align 8
.align 1
.Lr3pH_closure:
	.quad	ghczmprim_GHCziTypes_KindRepFun_con_info
	.quad	.Lr3pe_closure+1
	.quad	.Lr3pG_closure+4
	.quad	0
.section .data
.align 8
.align 1
.Lr3pK_closure:
	.quad	ghczmprim_GHCziTypes_KindRepFun_con_info
	.quad	.Lr3ph_closure+1
	.quad	.Lr3pD_closure+4
	.quad	0
.section .data
.align 8
.align 1
.Lr3pN_closure:
	.quad	ghczmprim_GHCziTypes_KindRepFun_con_info
	.quad	.Lr3ps_closure+1
	.quad	.Lr3pD_closure+4
	.quad	0
.section .data
.align 8
.align 1
.globl Main_zdtczqVariable_closure
.type Main_zdtczqVariable_closure, @object
Main_zdtczqVariable_closure:
	.quad	ghczmprim_GHCziTypes_TyCon_con_info
	.quad	Main_zdtrModule_closure+1
	.quad	.Lr3pv_closure+1
	.quad	.Lr3pt_closure+4
	.quad	-6958874177929024096
	.quad	-6684125338673207141
	.quad	0
	.quad	0
.section .data
.align 8
.align 1
.globl Main_zdtczqNumber_closure
.type Main_zdtczqNumber_closure, @object
Main_zdtczqNumber_closure:
	.quad	ghczmprim_GHCziTypes_TyCon_con_info
	.quad	Main_zdtrModule_closure+1
	.quad	.Lr3py_closure+1
	.quad	.Lr3pw_closure+4
	.quad	2934441807935464001
	.quad	7010517381885862209
	.quad	0
	.quad	0
.section .data
.align 8
.align 1
.globl Main_zdtczqLambda_closure
.type Main_zdtczqLambda_closure, @object
Main_zdtczqLambda_closure:
	.quad	ghczmprim_GHCziTypes_TyCon_con_info
	.quad	Main_zdtrModule_closure+1
	.quad	.Lr3pC_closure+1
	.quad	.Lr3pA_closure+4
	.quad	-5379910899513387272
	.quad	3995030253933373968
	.quad	0
	.quad	0
.section .data
.align 8
.align 1
.globl Main_zdtczqApply_closure
.type Main_zdtczqApply_closure, @object
Main_zdtczqApply_closure:
	.quad	ghczmprim_GHCziTypes_TyCon_con_info
	.quad	Main_zdtrModule_closure+1
	.quad	.Lr3pF_closure+1
	.quad	.Lr3pD_closure+4
	.quad	-4670853828709145875
	.quad	-8378859064428067559
	.quad	0
	.quad	0
.section .data
.align 8
.align 1
.globl Main_zdtczqLetRec_closure
.type Main_zdtczqLetRec_closure, @object
Main_zdtczqLetRec_closure:
	.quad	ghczmprim_GHCziTypes_TyCon_con_info
	.quad	Main_zdtrModule_closure+1
	.quad	.Lr3pJ_closure+1
	.quad	.Lr3pH_closure+4
	.quad	6185005212534605216
	.quad	-1508879581801663903
	.quad	0
	.quad	0
.section .data
.align 8
.align 1
.globl Main_zdtczqBinary_closure
.type Main_zdtczqBinary_closure, @object
Main_zdtczqBinary_closure:
	.quad	ghczmprim_GHCziTypes_TyCon_con_info
	.quad	Main_zdtrModule_closure+1
	.quad	.Lr3pM_closure+1
	.quad	.Lr3pK_closure+4
	.quad	-3804580503942102563
	.quad	-1278024407174102866
	.quad	0
	.quad	0
.section .data
.align 8
.align 1
.globl Main_zdtczqIf_closure
.type Main_zdtczqIf_closure, @object
Main_zdtczqIf_closure:
	.quad	ghczmprim_GHCziTypes_TyCon_con_info
	.quad	Main_zdtrModule_closure+1
	.quad	.Lr3pP_closure+1
	.quad	.Lr3pN_closure+4
	.quad	6132961123506030646
	.quad	6684648458316850408
	.quad	0
	.quad	0
.section .data
.align 8
.align 1
.globl Main_zdtcValue_closure
.type Main_zdtcValue_closure, @object
Main_zdtcValue_closure:
	.quad	ghczmprim_GHCziTypes_TyCon_con_info
	.quad	Main_zdtrModule_closure+1
	.quad	.Lr3pR_closure+1
	.quad	ghczmprim_GHCziTypes_krepzdzt_closure
	.quad	-2502985848409795544
	.quad	2874334165777979579
	.quad	0
	.quad	0
.section .data
.align 8
.align 1
.Lr3pS_closure:
	.quad	ghczmprim_GHCziTypes_KindRepTyConApp_con_info
	.quad	Main_zdtcValue_closure+1
	.quad	ghczmprim_GHCziTypes_ZMZN_closure+1
	.quad	0
.section .data
.align 8
.align 1
.Lr3pT_closure:
	.quad	ghczmprim_GHCziTypes_KindRepFun_con_info
	.quad	.Lr3pb_closure+1
	.quad	.Lr3pS_closure+1
	.quad	0
.section .data
.align 8
.align 1
.Lr3pW_closure:
	.quad	ghczmprim_GHCziTypes_KindRepFun_con_info
	.quad	.Lr3pc_closure+1
	.quad	.Lr3pS_closure+1
	.quad	0
.section .data
.align 8
.align 1
.Lr3pZ_closure:
	.quad	ghczmprim_GHCziTypes_KindRepFun_con_info
	.quad	.Lr3ps_closure+1
	.quad	.Lr3pS_closure+1
	.quad	0
.section .data
.align 8
.align 1
.Lr3q0_closure:
	.quad	ghczmprim_GHCziTypes_KindRepFun_con_info
	.quad	.Lr3pe_closure+1
	.quad	.Lr3pZ_closure+4
	.quad	0
.section .data
.align 8
.align 1
.Lr3q1_closure:
	.quad	ghczmprim_GHCziTypes_ZC_con_info
	.quad	.Lr3pS_closure+1
	.quad	ghczmprim_GHCziTypes_ZMZN_closure+1
	.quad	0
.section .data
.align 8
.align 1
.Lr3q2_closure:
	.quad	ghczmprim_GHCziTypes_ZC_con_info
	.quad	.Lr3pe_closure+1
	.quad	.Lr3q1_closure+2
	.quad	0
.section .data
.align 8
.align 1
.Lr3q3_closure:
	.quad	ghczmprim_GHCziTypes_KindRepTyConApp_con_info
	.quad	ghczmprim_GHCziTuple_zdtcZLz2cUZR_closure
	.quad	.Lr3q2_closure+2
	.quad	0
.section .data
.align 8
.align 1
.Lr3q4_closure:
	.quad	ghczmprim_GHCziTypes_ZC_con_info
	.quad	.Lr3q3_closure+1
	.quad	ghczmprim_GHCziTypes_ZMZN_closure+1
	.quad	0
.section .data
.align 8
.align 1
.Lr3q5_closure:
	.quad	ghczmprim_GHCziTypes_KindRepTyConApp_con_info
	.quad	ghczmprim_GHCziTypes_zdtcZMZN_closure
	.quad	.Lr3q4_closure+2
	.quad	0
.section .data
.align 8
.align 1
.Lr3q6_closure:
	.quad	ghczmprim_GHCziTypes_KindRepFun_con_info
	.quad	.Lr3q5_closure+1
	.quad	.Lr3q0_closure+4
	.quad	0
.section .data
.align 8
.align 1
.globl Main_zdtczqBoolValue_closure
.type Main_zdtczqBoolValue_closure, @object
Main_zdtczqBoolValue_closure:
	.quad	ghczmprim_GHCziTypes_TyCon_con_info
	.quad	Main_zdtrModule_closure+1
	.quad	.Lr3pV_closure+1
	.quad	.Lr3pT_closure+4
	.quad	3676394312674741986
	.quad	2542072237029750967
	.quad	0
	.quad	0
.section .data
.align 8
.align 1
.globl Main_zdtczqIntValue_closure
.type Main_zdtczqIntValue_closure, @object
Main_zdtczqIntValue_closure:
	.quad	ghczmprim_GHCziTypes_TyCon_con_info
	.quad	Main_zdtrModule_closure+1
	.quad	.Lr3pY_closure+1
	.quad	.Lr3pW_closure+4
	.quad	-204058209108733532
	.quad	-5388671020070600621
	.quad	0
	.quad	0
.section .data
.align 8
.align 1
.globl Main_zdtczqClosure_closure
.type Main_zdtczqClosure_closure, @object
Main_zdtczqClosure_closure:
	.quad	ghczmprim_GHCziTypes_TyCon_con_info
	.quad	Main_zdtrModule_closure+1
	.quad	.Lr3q8_closure+1
	.quad	.Lr3q6_closure+4
	.quad	5700239014835849110
	.quad	-2549095215575840779
	.quad	0
	.quad	0
.section .data
.align 8
.align 1
.Lu3Cd_srt:
	.quad	stg_SRT_2_info
	.quad	ghczmprim_GHCziCString_unpackCStringzh_closure
	.quad	base_GHCziShow_showString_closure
	.quad	0
.section .rodata.str,"aMS",@progbits,1
.align 1
.align 1
c3Bi_str:
	.string "Add"
.section .rodata.str,"aMS",@progbits,1
.align 1
.align 1
c3Bs_str:
	.string "Subtract"
.section .rodata.str,"aMS",@progbits,1
.align 1
.align 1
c3BC_str:
	.string "Multiply"
.section .rodata.str,"aMS",@progbits,1
.align 1
.align 1
c3BM_str:
	.string "Less"
.section .text
.align 8
.align 8
	.quad	0
	.long	15
	.long	ghczmprim_GHCziCString_unpackCStringzh_closure-(.Ls3qv_info)+0
.Ls3qv_info:
.Lc3Bj:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc3Bk
.Lc3Bl:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movl $c3Bi_str,%r14d
	movl $ghczmprim_GHCziCString_unpackCStringzh_closure,%ebx
	addq $-16,%rbp
	jmp stg_ap_n_fast
.Lc3Bk:
	jmp *-16(%r13)
	.size .Ls3qv_info, .-.Ls3qv_info
.section .text
.align 8
.align 8
	.quad	0
	.long	15
	.long	ghczmprim_GHCziCString_unpackCStringzh_closure-(.Ls3qw_info)+0
.Ls3qw_info:
.Lc3Bt:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc3Bu
.Lc3Bv:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movl $c3Bs_str,%r14d
	movl $ghczmprim_GHCziCString_unpackCStringzh_closure,%ebx
	addq $-16,%rbp
	jmp stg_ap_n_fast
.Lc3Bu:
	jmp *-16(%r13)
	.size .Ls3qw_info, .-.Ls3qw_info
.section .text
.align 8
.align 8
	.quad	0
	.long	15
	.long	ghczmprim_GHCziCString_unpackCStringzh_closure-(.Ls3qx_info)+0
.Ls3qx_info:
.Lc3BD:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc3BE
.Lc3BF:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movl $c3BC_str,%r14d
	movl $ghczmprim_GHCziCString_unpackCStringzh_closure,%ebx
	addq $-16,%rbp
	jmp stg_ap_n_fast
.Lc3BE:
	jmp *-16(%r13)
	.size .Ls3qx_info, .-.Ls3qx_info
.section .text
.align 8
.align 8
	.quad	0
	.long	15
	.long	ghczmprim_GHCziCString_unpackCStringzh_closure-(.Ls3qy_info)+0
.Ls3qy_info:
.Lc3BN:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc3BO
.Lc3BP:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movl $c3BM_str,%r14d
	movl $ghczmprim_GHCziCString_unpackCStringzh_closure,%ebx
	addq $-16,%rbp
	jmp stg_ap_n_fast
.Lc3BO:
	jmp *-16(%r13)
	.size .Ls3qy_info, .-.Ls3qy_info
.section .text
.align 8
.align 8
	.quad	8589934607
	.quad	0
	.long	14
	.long	.Lu3Cd_srt-(.Lr3p5_info)+0
.Lr3p5_info:
.Lc3BW:
	leaq -8(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc3BX
.Lc3BY:
	movq $.Lc3B9_info,-8(%rbp)
	movq %rsi,%rbx
	addq $-8,%rbp
	testb $7,%bl
	jne .Lc3B9
.Lc3Ba:
	jmp *(%rbx)
.align 8
	.quad	0
	.long	30
	.long	.Lu3Cd_srt-(.Lc3B9_info)+0
.Lc3B9_info:
.Lc3B9:
	movq %rbx,%rax
	andl $7,%eax
	cmpq $3,%rax
	jae .Lu3Cc
.Lu3Cb:
	cmpq $2,%rax
	jae .Lc3BS
.Lc3BR:
	addq $16,%r12
	cmpq 856(%r13),%r12
	ja .Lc3C1
.Lc3C0:
	movq $.Ls3qv_info,-8(%r12)
	leaq -8(%r12),%rax
	movq %rax,%r14
	movl $base_GHCziShow_showString_closure,%ebx
	addq $8,%rbp
	jmp stg_ap_p_fast
.Lc3BS:
	addq $16,%r12
	cmpq 856(%r13),%r12
	ja .Lc3C4
.Lc3C3:
	movq $.Ls3qw_info,-8(%r12)
	leaq -8(%r12),%rax
	movq %rax,%r14
	movl $base_GHCziShow_showString_closure,%ebx
	addq $8,%rbp
	jmp stg_ap_p_fast
.Lu3Cc:
	cmpq $4,%rax
	jae .Lc3BU
.Lc3BT:
	addq $16,%r12
	cmpq 856(%r13),%r12
	ja .Lc3C7
.Lc3C6:
	movq $.Ls3qx_info,-8(%r12)
	leaq -8(%r12),%rax
	movq %rax,%r14
	movl $base_GHCziShow_showString_closure,%ebx
	addq $8,%rbp
	jmp stg_ap_p_fast
.Lc3BU:
	addq $16,%r12
	cmpq 856(%r13),%r12
	ja .Lc3Ca
.Lc3C9:
	movq $.Ls3qy_info,-8(%r12)
	leaq -8(%r12),%rax
	movq %rax,%r14
	movl $base_GHCziShow_showString_closure,%ebx
	addq $8,%rbp
	jmp stg_ap_p_fast
.Lc3BX:
	movl $.Lr3p5_closure,%ebx
	jmp *-8(%r13)
.Lc3C1:
	movq $16,904(%r13)
	jmp stg_gc_unpt_r1
.Lc3C4:
	movq $16,904(%r13)
	jmp stg_gc_unpt_r1
.Lc3C7:
	movq $16,904(%r13)
	jmp stg_gc_unpt_r1
.Lc3Ca:
	movq $16,904(%r13)
	jmp stg_gc_unpt_r1
	.size .Lr3p5_info, .-.Lr3p5_info
.section .data
.align 8
.align 1
.Lr3p5_closure:
	.quad	.Lr3p5_info
	.quad	0
.section .data
.align 8
.align 1
.Lu3CS_srt:
	.quad	stg_SRT_2_info
	.quad	base_GHCziShow_zddmshowList_closure
	.quad	Main_zdfShowOperator_closure
	.quad	0
.section .data
.align 8
.align 1
.Lu3CT_srt:
	.quad	stg_SRT_2_info
	.quad	base_GHCziShow_zddmshow_closure
	.quad	Main_zdfShowOperator_closure
	.quad	0
.section .data
.align 8
.align 1
.globl Main_zdfShowOperator_closure
.type Main_zdfShowOperator_closure, @object
Main_zdfShowOperator_closure:
	.quad	base_GHCziShow_CZCShow_con_info
	.quad	.Lr3p5_closure+2
	.quad	.Lr3qb_closure
	.quad	.Lr3qa_closure
	.quad	0
.section .text
.align 8
.align 8
	.quad	0
	.long	21
	.long	.Lu3CS_srt-(.Lr3qa_info)+0
.Lr3qa_info:
.Lc3CG:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc3CH
.Lc3CI:
	subq $8,%rsp
	movq %r13,%rax
	movq %rbx,%rsi
	movq %rax,%rdi
	xorl %eax,%eax
	call newCAF
	addq $8,%rsp
	testq %rax,%rax
	je .Lc3CF
.Lc3CE:
	movq $stg_bh_upd_frame_info,-16(%rbp)
	movq %rax,-8(%rbp)
	movl $Main_zdfShowOperator_closure+1,%r14d
	movl $base_GHCziShow_zddmshowList_closure,%ebx
	addq $-16,%rbp
	jmp stg_ap_p_fast
.Lc3CF:
	jmp *(%rbx)
.Lc3CH:
	jmp *-16(%r13)
	.size .Lr3qa_info, .-.Lr3qa_info
.section .data
.align 8
.align 1
.Lr3qa_closure:
	.quad	.Lr3qa_info
	.quad	0
	.quad	0
	.quad	0
.section .text
.align 8
.align 8
	.quad	0
	.long	21
	.long	.Lu3CT_srt-(.Lr3qb_info)+0
.Lr3qb_info:
.Lc3CP:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc3CQ
.Lc3CR:
	subq $8,%rsp
	movq %r13,%rax
	movq %rbx,%rsi
	movq %rax,%rdi
	xorl %eax,%eax
	call newCAF
	addq $8,%rsp
	testq %rax,%rax
	je .Lc3CO
.Lc3CN:
	movq $stg_bh_upd_frame_info,-16(%rbp)
	movq %rax,-8(%rbp)
	movl $Main_zdfShowOperator_closure+1,%r14d
	movl $base_GHCziShow_zddmshow_closure,%ebx
	addq $-16,%rbp
	jmp stg_ap_p_fast
.Lc3CO:
	jmp *(%rbx)
.Lc3CQ:
	jmp *-16(%r13)
	.size .Lr3qb_info, .-.Lr3qb_info
.section .data
.align 8
.align 1
.Lr3qb_closure:
	.quad	.Lr3qb_info
	.quad	0
	.quad	0
	.quad	0
.section .data
.align 8
.align 1
.Lu3M8_srt:
	.quad	stg_SRT_3_info
	.quad	base_GHCziBase_zi_closure
	.quad	.Lr3qc_closure
	.quad	.Lu3Cd_srt
	.quad	0
.section .data
.align 8
.align 1
.Lu3M9_srt:
	.quad	stg_SRT_3_info
	.quad	base_GHCziBase_zi_closure
	.quad	base_GHCziShow_zdfShowInt_closure
	.quad	.Lu3Cd_srt
	.quad	0
.section .rodata.str,"aMS",@progbits,1
.align 1
.align 1
c3Dz_str:
	.string "Number "
.section .rodata.str,"aMS",@progbits,1
.align 1
.align 1
c3Ef_str:
	.string "Variable "
.section .rodata.str,"aMS",@progbits,1
.align 1
.align 1
c3FJ_str:
	.string "Binary "
.section .rodata.str,"aMS",@progbits,1
.align 1
.align 1
c3Hd_str:
	.string "If "
.section .rodata.str,"aMS",@progbits,1
.align 1
.align 1
c3Ii_str:
	.string "Lambda "
.section .rodata.str,"aMS",@progbits,1
.align 1
.align 1
c3Jn_str:
	.string "Apply "
.section .rodata.str,"aMS",@progbits,1
.align 1
.align 1
c3Lg_str:
	.string "LetRec "
.section .text
.align 8
.align 8
	.quad	1
	.long	16
	.long	base_GHCziShow_zdfShowInt_closure-(.Ls3qT_info)+0
.Ls3qT_info:
.Lc3Do:
	leaq -40(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc3Dp
.Lc3Dq:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movl $base_GHCziShow_zdfShowInt_closure,%r14d
	movq $stg_ap_pp_info,-40(%rbp)
	movq $stg_INTLIKE_closure+433,-32(%rbp)
	movq %rax,-24(%rbp)
	addq $-40,%rbp
	jmp base_GHCziShow_showsPrec_info
.Lc3Dp:
	jmp *-16(%r13)
	.size .Ls3qT_info, .-.Ls3qT_info
.section .text
.align 8
.align 8
	.quad	0
	.long	15
	.long	ghczmprim_GHCziCString_unpackCStringzh_closure-(.Ls3qQ_info)+0
.Ls3qQ_info:
.Lc3DA:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc3DB
.Lc3DC:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movl $c3Dz_str,%r14d
	movl $ghczmprim_GHCziCString_unpackCStringzh_closure,%ebx
	addq $-16,%rbp
	jmp stg_ap_n_fast
.Lc3DB:
	jmp *-16(%r13)
	.size .Ls3qQ_info, .-.Ls3qQ_info
.section .text
.align 8
.align 8
	.quad	0
	.long	15
	.long	.Lu3Cd_srt-(.Ls3qR_info)+0
.Ls3qR_info:
.Lc3DD:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc3DE
.Lc3DF:
	addq $16,%r12
	cmpq 856(%r13),%r12
	ja .Lc3DH
.Lc3DG:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq $.Ls3qQ_info,-8(%r12)
	leaq -8(%r12),%rax
	movq %rax,%r14
	movl $base_GHCziShow_showString_closure,%ebx
	addq $-16,%rbp
	jmp stg_ap_p_fast
.Lc3DH:
	movq $16,904(%r13)
.Lc3DE:
	jmp *-16(%r13)
	.size .Ls3qR_info, .-.Ls3qR_info
.section .text
.align 8
.align 8
	.quad	1
	.long	16
	.long	.Lu3M9_srt-(.Ls3qU_info)+0
.Ls3qU_info:
.Lc3DI:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc3DJ
.Lc3DK:
	addq $40,%r12
	cmpq 856(%r13),%r12
	ja .Lc3DM
.Lc3DL:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq $.Ls3qT_info,-32(%r12)
	movq %rax,-16(%r12)
	leaq -32(%r12),%rax
	movq $.Ls3qR_info,-8(%r12)
	leaq -8(%r12),%rbx
	movq %rax,%rsi
	movq %rbx,%r14
	movl $base_GHCziBase_zi_closure,%ebx
	addq $-16,%rbp
	jmp stg_ap_pp_fast
.Lc3DM:
	movq $40,904(%r13)
.Lc3DJ:
	jmp *-16(%r13)
	.size .Ls3qU_info, .-.Ls3qU_info
.section .text
.align 8
.align 8
	.quad	1
	.long	16
	.long	ghczmprim_GHCziClasses_zdfOrdInt_closure-(.Ls3qP_info)+0
.Ls3qP_info:
.Lc3DR:
	leaq -40(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc3DS
.Lc3DT:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movl $ghczmprim_GHCziClasses_zdfOrdInt_closure,%r14d
	movq $stg_ap_pp_info,-40(%rbp)
	movq %rax,-32(%rbp)
	movq $stg_INTLIKE_closure+433,-24(%rbp)
	addq $-40,%rbp
	jmp ghczmprim_GHCziClasses_zgze_info
.Lc3DS:
	jmp *-16(%r13)
	.size .Ls3qP_info, .-.Ls3qP_info
.section .text
.align 8
.align 8
	.quad	1
	.long	16
	.long	.Lr3qc_closure-(.Ls3r1_info)+0
.Ls3r1_info:
.Lc3E4:
	leaq -40(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc3E5
.Lc3E6:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movl $.Lr3qc_closure,%r14d
	movq $stg_ap_pp_info,-40(%rbp)
	movq $stg_INTLIKE_closure+433,-32(%rbp)
	movq %rax,-24(%rbp)
	addq $-40,%rbp
	jmp base_GHCziShow_showsPrec_info
.Lc3E5:
	jmp *-16(%r13)
	.size .Ls3r1_info, .-.Ls3r1_info
.section .text
.align 8
.align 8
	.quad	0
	.long	15
	.long	ghczmprim_GHCziCString_unpackCStringzh_closure-(.Ls3qY_info)+0
.Ls3qY_info:
.Lc3Eg:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc3Eh
.Lc3Ei:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movl $c3Ef_str,%r14d
	movl $ghczmprim_GHCziCString_unpackCStringzh_closure,%ebx
	addq $-16,%rbp
	jmp stg_ap_n_fast
.Lc3Eh:
	jmp *-16(%r13)
	.size .Ls3qY_info, .-.Ls3qY_info
.section .text
.align 8
.align 8
	.quad	0
	.long	15
	.long	.Lu3Cd_srt-(.Ls3qZ_info)+0
.Ls3qZ_info:
.Lc3Ej:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc3Ek
.Lc3El:
	addq $16,%r12
	cmpq 856(%r13),%r12
	ja .Lc3En
.Lc3Em:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq $.Ls3qY_info,-8(%r12)
	leaq -8(%r12),%rax
	movq %rax,%r14
	movl $base_GHCziShow_showString_closure,%ebx
	addq $-16,%rbp
	jmp stg_ap_p_fast
.Lc3En:
	movq $16,904(%r13)
.Lc3Ek:
	jmp *-16(%r13)
	.size .Ls3qZ_info, .-.Ls3qZ_info
.section .text
.align 8
.align 8
	.quad	1
	.long	16
	.long	.Lu3M8_srt-(.Ls3r2_info)+0
.Ls3r2_info:
.Lc3Eo:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc3Ep
.Lc3Eq:
	addq $40,%r12
	cmpq 856(%r13),%r12
	ja .Lc3Es
.Lc3Er:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq $.Ls3r1_info,-32(%r12)
	movq %rax,-16(%r12)
	leaq -32(%r12),%rax
	movq $.Ls3qZ_info,-8(%r12)
	leaq -8(%r12),%rbx
	movq %rax,%rsi
	movq %rbx,%r14
	movl $base_GHCziBase_zi_closure,%ebx
	addq $-16,%rbp
	jmp stg_ap_pp_fast
.Lc3Es:
	movq $40,904(%r13)
.Lc3Ep:
	jmp *-16(%r13)
	.size .Ls3r2_info, .-.Ls3r2_info
.section .text
.align 8
.align 8
	.quad	1
	.long	16
	.long	ghczmprim_GHCziClasses_zdfOrdInt_closure-(.Ls3qX_info)+0
.Ls3qX_info:
.Lc3Ex:
	leaq -40(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc3Ey
.Lc3Ez:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movl $ghczmprim_GHCziClasses_zdfOrdInt_closure,%r14d
	movq $stg_ap_pp_info,-40(%rbp)
	movq %rax,-32(%rbp)
	movq $stg_INTLIKE_closure+433,-24(%rbp)
	addq $-40,%rbp
	jmp ghczmprim_GHCziClasses_zgze_info
.Lc3Ey:
	jmp *-16(%r13)
	.size .Ls3qX_info, .-.Ls3qX_info
.section .text
.align 8
.align 8
	.quad	1
	.long	16
	.long	.Lr3qd_closure-(.Ls3rf_info)+0
.Ls3rf_info:
.Lc3F0:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc3F1
.Lc3F2:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq %rax,%rsi
	movl $stg_INTLIKE_closure+433,%r14d
	addq $-16,%rbp
	jmp .Lr3qd_info
.Lc3F1:
	jmp *-16(%r13)
	.size .Ls3rf_info, .-.Ls3rf_info
.section .text
.align 8
.align 8
	.quad	1
	.long	16
	.long	.Lr3qd_closure-(.Ls3rg_info)+0
.Ls3rg_info:
.Lc3F3:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc3F4
.Lc3F5:
	addq $24,%r12
	cmpq 856(%r13),%r12
	ja .Lc3F7
.Lc3F6:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq $.Ls3rf_info,-16(%r12)
	movq %rax,(%r12)
	leaq -16(%r12),%rax
	movq %rax,%rsi
	movl $base_GHCziShow_showSpace_closure,%r14d
	movl $base_GHCziBase_zi_closure,%ebx
	addq $-16,%rbp
	jmp stg_ap_pp_fast
.Lc3F7:
	movq $24,904(%r13)
.Lc3F4:
	jmp *-16(%r13)
	.size .Ls3rg_info, .-.Ls3rg_info
.section .text
.align 8
.align 8
	.quad	1
	.long	16
	.long	.Lr3qd_closure-(.Ls3rd_info)+0
.Ls3rd_info:
.Lc3Fc:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc3Fd
.Lc3Fe:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq %rax,%rsi
	movl $stg_INTLIKE_closure+433,%r14d
	addq $-16,%rbp
	jmp .Lr3qd_info
.Lc3Fd:
	jmp *-16(%r13)
	.size .Ls3rd_info, .-.Ls3rd_info
.section .text
.align 8
.align 8
	.quad	2
	.long	18
	.long	.Lr3qd_closure-(.Ls3rh_info)+0
.Ls3rh_info:
.Lc3Ff:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc3Fg
.Lc3Fh:
	addq $48,%r12
	cmpq 856(%r13),%r12
	ja .Lc3Fj
.Lc3Fi:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq 24(%rbx),%rbx
	movq $.Ls3rg_info,-40(%r12)
	movq %rbx,-24(%r12)
	leaq -40(%r12),%rbx
	movq $.Ls3rd_info,-16(%r12)
	movq %rax,(%r12)
	leaq -16(%r12),%rax
	movq %rbx,%rsi
	movq %rax,%r14
	movl $base_GHCziBase_zi_closure,%ebx
	addq $-16,%rbp
	jmp stg_ap_pp_fast
.Lc3Fj:
	movq $48,904(%r13)
.Lc3Fg:
	jmp *-16(%r13)
	.size .Ls3rh_info, .-.Ls3rh_info
.section .text
.align 8
.align 8
	.quad	2
	.long	18
	.long	.Lr3qd_closure-(.Ls3ri_info)+0
.Ls3ri_info:
.Lc3Fk:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc3Fl
.Lc3Fm:
	addq $32,%r12
	cmpq 856(%r13),%r12
	ja .Lc3Fo
.Lc3Fn:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq 24(%rbx),%rbx
	movq $.Ls3rh_info,-24(%r12)
	movq %rax,-8(%r12)
	movq %rbx,(%r12)
	leaq -24(%r12),%rax
	movq %rax,%rsi
	movl $base_GHCziShow_showSpace_closure,%r14d
	movl $base_GHCziBase_zi_closure,%ebx
	addq $-16,%rbp
	jmp stg_ap_pp_fast
.Lc3Fo:
	movq $32,904(%r13)
.Lc3Fl:
	jmp *-16(%r13)
	.size .Ls3ri_info, .-.Ls3ri_info
.section .text
.align 8
.align 8
	.quad	1
	.long	16
	.long	.Lr3p5_closure-(.Ls3rb_info)+0
.Ls3rb_info:
.Lc3Ft:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc3Fu
.Lc3Fv:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq %rax,%rsi
	movl $stg_INTLIKE_closure+433,%r14d
	addq $-16,%rbp
	jmp .Lr3p5_info
.Lc3Fu:
	jmp *-16(%r13)
	.size .Ls3rb_info, .-.Ls3rb_info
.section .text
.align 8
.align 8
	.quad	3
	.long	15
	.long	.Lr3qd_closure-(.Ls3rj_info)+0
.Ls3rj_info:
.Lc3Fw:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc3Fx
.Lc3Fy:
	addq $56,%r12
	cmpq 856(%r13),%r12
	ja .Lc3FA
.Lc3Fz:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq 24(%rbx),%rcx
	movq 32(%rbx),%rbx
	movq $.Ls3ri_info,-48(%r12)
	movq %rax,-32(%r12)
	movq %rcx,-24(%r12)
	leaq -48(%r12),%rax
	movq $.Ls3rb_info,-16(%r12)
	movq %rbx,(%r12)
	leaq -16(%r12),%rbx
	movq %rax,%rsi
	movq %rbx,%r14
	movl $base_GHCziBase_zi_closure,%ebx
	addq $-16,%rbp
	jmp stg_ap_pp_fast
.Lc3FA:
	movq $56,904(%r13)
.Lc3Fx:
	jmp *-16(%r13)
	.size .Ls3rj_info, .-.Ls3rj_info
.section .text
.align 8
.align 8
	.quad	0
	.long	15
	.long	ghczmprim_GHCziCString_unpackCStringzh_closure-(.Ls3r8_info)+0
.Ls3r8_info:
.Lc3FK:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc3FL
.Lc3FM:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movl $c3FJ_str,%r14d
	movl $ghczmprim_GHCziCString_unpackCStringzh_closure,%ebx
	addq $-16,%rbp
	jmp stg_ap_n_fast
.Lc3FL:
	jmp *-16(%r13)
	.size .Ls3r8_info, .-.Ls3r8_info
.section .text
.align 8
.align 8
	.quad	0
	.long	15
	.long	.Lu3Cd_srt-(.Ls3r9_info)+0
.Ls3r9_info:
.Lc3FN:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc3FO
.Lc3FP:
	addq $16,%r12
	cmpq 856(%r13),%r12
	ja .Lc3FR
.Lc3FQ:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq $.Ls3r8_info,-8(%r12)
	leaq -8(%r12),%rax
	movq %rax,%r14
	movl $base_GHCziShow_showString_closure,%ebx
	addq $-16,%rbp
	jmp stg_ap_p_fast
.Lc3FR:
	movq $16,904(%r13)
.Lc3FO:
	jmp *-16(%r13)
	.size .Ls3r9_info, .-.Ls3r9_info
.section .text
.align 8
.align 8
	.quad	3
	.long	15
	.long	.Lr3qd_closure-(.Ls3rk_info)+0
.Ls3rk_info:
.Lc3FS:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc3FT
.Lc3FU:
	addq $56,%r12
	cmpq 856(%r13),%r12
	ja .Lc3FW
.Lc3FV:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq 24(%rbx),%rcx
	movq 32(%rbx),%rbx
	movq $.Ls3rj_info,-48(%r12)
	movq %rax,-32(%r12)
	movq %rcx,-24(%r12)
	movq %rbx,-16(%r12)
	leaq -48(%r12),%rax
	movq $.Ls3r9_info,-8(%r12)
	leaq -8(%r12),%rbx
	movq %rax,%rsi
	movq %rbx,%r14
	movl $base_GHCziBase_zi_closure,%ebx
	addq $-16,%rbp
	jmp stg_ap_pp_fast
.Lc3FW:
	movq $56,904(%r13)
.Lc3FT:
	jmp *-16(%r13)
	.size .Ls3rk_info, .-.Ls3rk_info
.section .text
.align 8
.align 8
	.quad	1
	.long	16
	.long	ghczmprim_GHCziClasses_zdfOrdInt_closure-(.Ls3r7_info)+0
.Ls3r7_info:
.Lc3G1:
	leaq -40(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc3G2
.Lc3G3:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movl $ghczmprim_GHCziClasses_zdfOrdInt_closure,%r14d
	movq $stg_ap_pp_info,-40(%rbp)
	movq %rax,-32(%rbp)
	movq $stg_INTLIKE_closure+433,-24(%rbp)
	addq $-40,%rbp
	jmp ghczmprim_GHCziClasses_zgze_info
.Lc3G2:
	jmp *-16(%r13)
	.size .Ls3r7_info, .-.Ls3r7_info
.section .text
.align 8
.align 8
	.quad	1
	.long	16
	.long	.Lr3qd_closure-(.Ls3rx_info)+0
.Ls3rx_info:
.Lc3Gu:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc3Gv
.Lc3Gw:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq %rax,%rsi
	movl $stg_INTLIKE_closure+433,%r14d
	addq $-16,%rbp
	jmp .Lr3qd_info
.Lc3Gv:
	jmp *-16(%r13)
	.size .Ls3rx_info, .-.Ls3rx_info
.section .text
.align 8
.align 8
	.quad	1
	.long	16
	.long	.Lr3qd_closure-(.Ls3ry_info)+0
.Ls3ry_info:
.Lc3Gx:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc3Gy
.Lc3Gz:
	addq $24,%r12
	cmpq 856(%r13),%r12
	ja .Lc3GB
.Lc3GA:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq $.Ls3rx_info,-16(%r12)
	movq %rax,(%r12)
	leaq -16(%r12),%rax
	movq %rax,%rsi
	movl $base_GHCziShow_showSpace_closure,%r14d
	movl $base_GHCziBase_zi_closure,%ebx
	addq $-16,%rbp
	jmp stg_ap_pp_fast
.Lc3GB:
	movq $24,904(%r13)
.Lc3Gy:
	jmp *-16(%r13)
	.size .Ls3ry_info, .-.Ls3ry_info
.section .text
.align 8
.align 8
	.quad	1
	.long	16
	.long	.Lr3qd_closure-(.Ls3rv_info)+0
.Ls3rv_info:
.Lc3GG:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc3GH
.Lc3GI:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq %rax,%rsi
	movl $stg_INTLIKE_closure+433,%r14d
	addq $-16,%rbp
	jmp .Lr3qd_info
.Lc3GH:
	jmp *-16(%r13)
	.size .Ls3rv_info, .-.Ls3rv_info
.section .text
.align 8
.align 8
	.quad	2
	.long	18
	.long	.Lr3qd_closure-(.Ls3rz_info)+0
.Ls3rz_info:
.Lc3GJ:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc3GK
.Lc3GL:
	addq $48,%r12
	cmpq 856(%r13),%r12
	ja .Lc3GN
.Lc3GM:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq 24(%rbx),%rbx
	movq $.Ls3ry_info,-40(%r12)
	movq %rbx,-24(%r12)
	leaq -40(%r12),%rbx
	movq $.Ls3rv_info,-16(%r12)
	movq %rax,(%r12)
	leaq -16(%r12),%rax
	movq %rbx,%rsi
	movq %rax,%r14
	movl $base_GHCziBase_zi_closure,%ebx
	addq $-16,%rbp
	jmp stg_ap_pp_fast
.Lc3GN:
	movq $48,904(%r13)
.Lc3GK:
	jmp *-16(%r13)
	.size .Ls3rz_info, .-.Ls3rz_info
.section .text
.align 8
.align 8
	.quad	2
	.long	18
	.long	.Lr3qd_closure-(.Ls3rA_info)+0
.Ls3rA_info:
.Lc3GO:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc3GP
.Lc3GQ:
	addq $32,%r12
	cmpq 856(%r13),%r12
	ja .Lc3GS
.Lc3GR:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq 24(%rbx),%rbx
	movq $.Ls3rz_info,-24(%r12)
	movq %rax,-8(%r12)
	movq %rbx,(%r12)
	leaq -24(%r12),%rax
	movq %rax,%rsi
	movl $base_GHCziShow_showSpace_closure,%r14d
	movl $base_GHCziBase_zi_closure,%ebx
	addq $-16,%rbp
	jmp stg_ap_pp_fast
.Lc3GS:
	movq $32,904(%r13)
.Lc3GP:
	jmp *-16(%r13)
	.size .Ls3rA_info, .-.Ls3rA_info
.section .text
.align 8
.align 8
	.quad	1
	.long	16
	.long	.Lr3qd_closure-(.Ls3rt_info)+0
.Ls3rt_info:
.Lc3GX:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc3GY
.Lc3GZ:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq %rax,%rsi
	movl $stg_INTLIKE_closure+433,%r14d
	addq $-16,%rbp
	jmp .Lr3qd_info
.Lc3GY:
	jmp *-16(%r13)
	.size .Ls3rt_info, .-.Ls3rt_info
.section .text
.align 8
.align 8
	.quad	3
	.long	15
	.long	.Lr3qd_closure-(.Ls3rB_info)+0
.Ls3rB_info:
.Lc3H0:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc3H1
.Lc3H2:
	addq $56,%r12
	cmpq 856(%r13),%r12
	ja .Lc3H4
.Lc3H3:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq 24(%rbx),%rcx
	movq 32(%rbx),%rbx
	movq $.Ls3rA_info,-48(%r12)
	movq %rax,-32(%r12)
	movq %rcx,-24(%r12)
	leaq -48(%r12),%rax
	movq $.Ls3rt_info,-16(%r12)
	movq %rbx,(%r12)
	leaq -16(%r12),%rbx
	movq %rax,%rsi
	movq %rbx,%r14
	movl $base_GHCziBase_zi_closure,%ebx
	addq $-16,%rbp
	jmp stg_ap_pp_fast
.Lc3H4:
	movq $56,904(%r13)
.Lc3H1:
	jmp *-16(%r13)
	.size .Ls3rB_info, .-.Ls3rB_info
.section .text
.align 8
.align 8
	.quad	0
	.long	15
	.long	ghczmprim_GHCziCString_unpackCStringzh_closure-(.Ls3rq_info)+0
.Ls3rq_info:
.Lc3He:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc3Hf
.Lc3Hg:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movl $c3Hd_str,%r14d
	movl $ghczmprim_GHCziCString_unpackCStringzh_closure,%ebx
	addq $-16,%rbp
	jmp stg_ap_n_fast
.Lc3Hf:
	jmp *-16(%r13)
	.size .Ls3rq_info, .-.Ls3rq_info
.section .text
.align 8
.align 8
	.quad	0
	.long	15
	.long	.Lu3Cd_srt-(.Ls3rr_info)+0
.Ls3rr_info:
.Lc3Hh:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc3Hi
.Lc3Hj:
	addq $16,%r12
	cmpq 856(%r13),%r12
	ja .Lc3Hl
.Lc3Hk:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq $.Ls3rq_info,-8(%r12)
	leaq -8(%r12),%rax
	movq %rax,%r14
	movl $base_GHCziShow_showString_closure,%ebx
	addq $-16,%rbp
	jmp stg_ap_p_fast
.Lc3Hl:
	movq $16,904(%r13)
.Lc3Hi:
	jmp *-16(%r13)
	.size .Ls3rr_info, .-.Ls3rr_info
.section .text
.align 8
.align 8
	.quad	3
	.long	15
	.long	.Lr3qd_closure-(.Ls3rC_info)+0
.Ls3rC_info:
.Lc3Hm:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc3Hn
.Lc3Ho:
	addq $56,%r12
	cmpq 856(%r13),%r12
	ja .Lc3Hq
.Lc3Hp:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq 24(%rbx),%rcx
	movq 32(%rbx),%rbx
	movq $.Ls3rB_info,-48(%r12)
	movq %rax,-32(%r12)
	movq %rcx,-24(%r12)
	movq %rbx,-16(%r12)
	leaq -48(%r12),%rax
	movq $.Ls3rr_info,-8(%r12)
	leaq -8(%r12),%rbx
	movq %rax,%rsi
	movq %rbx,%r14
	movl $base_GHCziBase_zi_closure,%ebx
	addq $-16,%rbp
	jmp stg_ap_pp_fast
.Lc3Hq:
	movq $56,904(%r13)
.Lc3Hn:
	jmp *-16(%r13)
	.size .Ls3rC_info, .-.Ls3rC_info
.section .text
.align 8
.align 8
	.quad	1
	.long	16
	.long	ghczmprim_GHCziClasses_zdfOrdInt_closure-(.Ls3rp_info)+0
.Ls3rp_info:
.Lc3Hv:
	leaq -40(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc3Hw
.Lc3Hx:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movl $ghczmprim_GHCziClasses_zdfOrdInt_closure,%r14d
	movq $stg_ap_pp_info,-40(%rbp)
	movq %rax,-32(%rbp)
	movq $stg_INTLIKE_closure+433,-24(%rbp)
	addq $-40,%rbp
	jmp ghczmprim_GHCziClasses_zgze_info
.Lc3Hw:
	jmp *-16(%r13)
	.size .Ls3rp_info, .-.Ls3rp_info
.section .text
.align 8
.align 8
	.quad	1
	.long	16
	.long	.Lr3qd_closure-(.Ls3rM_info)+0
.Ls3rM_info:
.Lc3HQ:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc3HR
.Lc3HS:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq %rax,%rsi
	movl $stg_INTLIKE_closure+433,%r14d
	addq $-16,%rbp
	jmp .Lr3qd_info
.Lc3HR:
	jmp *-16(%r13)
	.size .Ls3rM_info, .-.Ls3rM_info
.section .text
.align 8
.align 8
	.quad	1
	.long	16
	.long	.Lr3qd_closure-(.Ls3rN_info)+0
.Ls3rN_info:
.Lc3HT:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc3HU
.Lc3HV:
	addq $24,%r12
	cmpq 856(%r13),%r12
	ja .Lc3HX
.Lc3HW:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq $.Ls3rM_info,-16(%r12)
	movq %rax,(%r12)
	leaq -16(%r12),%rax
	movq %rax,%rsi
	movl $base_GHCziShow_showSpace_closure,%r14d
	movl $base_GHCziBase_zi_closure,%ebx
	addq $-16,%rbp
	jmp stg_ap_pp_fast
.Lc3HX:
	movq $24,904(%r13)
.Lc3HU:
	jmp *-16(%r13)
	.size .Ls3rN_info, .-.Ls3rN_info
.section .text
.align 8
.align 8
	.quad	1
	.long	16
	.long	.Lr3qc_closure-(.Ls3rK_info)+0
.Ls3rK_info:
.Lc3I2:
	leaq -40(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc3I3
.Lc3I4:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movl $.Lr3qc_closure,%r14d
	movq $stg_ap_pp_info,-40(%rbp)
	movq $stg_INTLIKE_closure+433,-32(%rbp)
	movq %rax,-24(%rbp)
	addq $-40,%rbp
	jmp base_GHCziShow_showsPrec_info
.Lc3I3:
	jmp *-16(%r13)
	.size .Ls3rK_info, .-.Ls3rK_info
.section .text
.align 8
.align 8
	.quad	2
	.long	18
	.long	.Lr3qd_closure-(.Ls3rO_info)+0
.Ls3rO_info:
.Lc3I5:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc3I6
.Lc3I7:
	addq $48,%r12
	cmpq 856(%r13),%r12
	ja .Lc3I9
.Lc3I8:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq 24(%rbx),%rbx
	movq $.Ls3rN_info,-40(%r12)
	movq %rbx,-24(%r12)
	leaq -40(%r12),%rbx
	movq $.Ls3rK_info,-16(%r12)
	movq %rax,(%r12)
	leaq -16(%r12),%rax
	movq %rbx,%rsi
	movq %rax,%r14
	movl $base_GHCziBase_zi_closure,%ebx
	addq $-16,%rbp
	jmp stg_ap_pp_fast
.Lc3I9:
	movq $48,904(%r13)
.Lc3I6:
	jmp *-16(%r13)
	.size .Ls3rO_info, .-.Ls3rO_info
.section .text
.align 8
.align 8
	.quad	0
	.long	15
	.long	ghczmprim_GHCziCString_unpackCStringzh_closure-(.Ls3rH_info)+0
.Ls3rH_info:
.Lc3Ij:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc3Ik
.Lc3Il:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movl $c3Ii_str,%r14d
	movl $ghczmprim_GHCziCString_unpackCStringzh_closure,%ebx
	addq $-16,%rbp
	jmp stg_ap_n_fast
.Lc3Ik:
	jmp *-16(%r13)
	.size .Ls3rH_info, .-.Ls3rH_info
.section .text
.align 8
.align 8
	.quad	0
	.long	15
	.long	.Lu3Cd_srt-(.Ls3rI_info)+0
.Ls3rI_info:
.Lc3Im:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc3In
.Lc3Io:
	addq $16,%r12
	cmpq 856(%r13),%r12
	ja .Lc3Iq
.Lc3Ip:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq $.Ls3rH_info,-8(%r12)
	leaq -8(%r12),%rax
	movq %rax,%r14
	movl $base_GHCziShow_showString_closure,%ebx
	addq $-16,%rbp
	jmp stg_ap_p_fast
.Lc3Iq:
	movq $16,904(%r13)
.Lc3In:
	jmp *-16(%r13)
	.size .Ls3rI_info, .-.Ls3rI_info
.section .text
.align 8
.align 8
	.quad	2
	.long	18
	.long	.Lr3qd_closure-(.Ls3rP_info)+0
.Ls3rP_info:
.Lc3Ir:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc3Is
.Lc3It:
	addq $48,%r12
	cmpq 856(%r13),%r12
	ja .Lc3Iv
.Lc3Iu:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq 24(%rbx),%rbx
	movq $.Ls3rO_info,-40(%r12)
	movq %rax,-24(%r12)
	movq %rbx,-16(%r12)
	leaq -40(%r12),%rax
	movq $.Ls3rI_info,-8(%r12)
	leaq -8(%r12),%rbx
	movq %rax,%rsi
	movq %rbx,%r14
	movl $base_GHCziBase_zi_closure,%ebx
	addq $-16,%rbp
	jmp stg_ap_pp_fast
.Lc3Iv:
	movq $48,904(%r13)
.Lc3Is:
	jmp *-16(%r13)
	.size .Ls3rP_info, .-.Ls3rP_info
.section .text
.align 8
.align 8
	.quad	1
	.long	16
	.long	ghczmprim_GHCziClasses_zdfOrdInt_closure-(.Ls3rG_info)+0
.Ls3rG_info:
.Lc3IA:
	leaq -40(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc3IB
.Lc3IC:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movl $ghczmprim_GHCziClasses_zdfOrdInt_closure,%r14d
	movq $stg_ap_pp_info,-40(%rbp)
	movq %rax,-32(%rbp)
	movq $stg_INTLIKE_closure+433,-24(%rbp)
	addq $-40,%rbp
	jmp ghczmprim_GHCziClasses_zgze_info
.Lc3IB:
	jmp *-16(%r13)
	.size .Ls3rG_info, .-.Ls3rG_info
.section .text
.align 8
.align 8
	.quad	1
	.long	16
	.long	.Lr3qd_closure-(.Ls3rZ_info)+0
.Ls3rZ_info:
.Lc3IV:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc3IW
.Lc3IX:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq %rax,%rsi
	movl $stg_INTLIKE_closure+433,%r14d
	addq $-16,%rbp
	jmp .Lr3qd_info
.Lc3IW:
	jmp *-16(%r13)
	.size .Ls3rZ_info, .-.Ls3rZ_info
.section .text
.align 8
.align 8
	.quad	1
	.long	16
	.long	.Lr3qd_closure-(.Ls3s0_info)+0
.Ls3s0_info:
.Lc3IY:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc3IZ
.Lc3J0:
	addq $24,%r12
	cmpq 856(%r13),%r12
	ja .Lc3J2
.Lc3J1:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq $.Ls3rZ_info,-16(%r12)
	movq %rax,(%r12)
	leaq -16(%r12),%rax
	movq %rax,%rsi
	movl $base_GHCziShow_showSpace_closure,%r14d
	movl $base_GHCziBase_zi_closure,%ebx
	addq $-16,%rbp
	jmp stg_ap_pp_fast
.Lc3J2:
	movq $24,904(%r13)
.Lc3IZ:
	jmp *-16(%r13)
	.size .Ls3s0_info, .-.Ls3s0_info
.section .text
.align 8
.align 8
	.quad	1
	.long	16
	.long	.Lr3qd_closure-(.Ls3rX_info)+0
.Ls3rX_info:
.Lc3J7:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc3J8
.Lc3J9:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq %rax,%rsi
	movl $stg_INTLIKE_closure+433,%r14d
	addq $-16,%rbp
	jmp .Lr3qd_info
.Lc3J8:
	jmp *-16(%r13)
	.size .Ls3rX_info, .-.Ls3rX_info
.section .text
.align 8
.align 8
	.quad	2
	.long	18
	.long	.Lr3qd_closure-(.Ls3s1_info)+0
.Ls3s1_info:
.Lc3Ja:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc3Jb
.Lc3Jc:
	addq $48,%r12
	cmpq 856(%r13),%r12
	ja .Lc3Je
.Lc3Jd:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq 24(%rbx),%rbx
	movq $.Ls3s0_info,-40(%r12)
	movq %rbx,-24(%r12)
	leaq -40(%r12),%rbx
	movq $.Ls3rX_info,-16(%r12)
	movq %rax,(%r12)
	leaq -16(%r12),%rax
	movq %rbx,%rsi
	movq %rax,%r14
	movl $base_GHCziBase_zi_closure,%ebx
	addq $-16,%rbp
	jmp stg_ap_pp_fast
.Lc3Je:
	movq $48,904(%r13)
.Lc3Jb:
	jmp *-16(%r13)
	.size .Ls3s1_info, .-.Ls3s1_info
.section .text
.align 8
.align 8
	.quad	0
	.long	15
	.long	ghczmprim_GHCziCString_unpackCStringzh_closure-(.Ls3rU_info)+0
.Ls3rU_info:
.Lc3Jo:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc3Jp
.Lc3Jq:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movl $c3Jn_str,%r14d
	movl $ghczmprim_GHCziCString_unpackCStringzh_closure,%ebx
	addq $-16,%rbp
	jmp stg_ap_n_fast
.Lc3Jp:
	jmp *-16(%r13)
	.size .Ls3rU_info, .-.Ls3rU_info
.section .text
.align 8
.align 8
	.quad	0
	.long	15
	.long	.Lu3Cd_srt-(.Ls3rV_info)+0
.Ls3rV_info:
.Lc3Jr:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc3Js
.Lc3Jt:
	addq $16,%r12
	cmpq 856(%r13),%r12
	ja .Lc3Jv
.Lc3Ju:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq $.Ls3rU_info,-8(%r12)
	leaq -8(%r12),%rax
	movq %rax,%r14
	movl $base_GHCziShow_showString_closure,%ebx
	addq $-16,%rbp
	jmp stg_ap_p_fast
.Lc3Jv:
	movq $16,904(%r13)
.Lc3Js:
	jmp *-16(%r13)
	.size .Ls3rV_info, .-.Ls3rV_info
.section .text
.align 8
.align 8
	.quad	2
	.long	18
	.long	.Lr3qd_closure-(.Ls3s2_info)+0
.Ls3s2_info:
.Lc3Jw:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc3Jx
.Lc3Jy:
	addq $48,%r12
	cmpq 856(%r13),%r12
	ja .Lc3JA
.Lc3Jz:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq 24(%rbx),%rbx
	movq $.Ls3s1_info,-40(%r12)
	movq %rax,-24(%r12)
	movq %rbx,-16(%r12)
	leaq -40(%r12),%rax
	movq $.Ls3rV_info,-8(%r12)
	leaq -8(%r12),%rbx
	movq %rax,%rsi
	movq %rbx,%r14
	movl $base_GHCziBase_zi_closure,%ebx
	addq $-16,%rbp
	jmp stg_ap_pp_fast
.Lc3JA:
	movq $48,904(%r13)
.Lc3Jx:
	jmp *-16(%r13)
	.size .Ls3s2_info, .-.Ls3s2_info
.section .text
.align 8
.align 8
	.quad	1
	.long	16
	.long	ghczmprim_GHCziClasses_zdfOrdInt_closure-(.Ls3rT_info)+0
.Ls3rT_info:
.Lc3JF:
	leaq -40(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc3JG
.Lc3JH:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movl $ghczmprim_GHCziClasses_zdfOrdInt_closure,%r14d
	movq $stg_ap_pp_info,-40(%rbp)
	movq %rax,-32(%rbp)
	movq $stg_INTLIKE_closure+433,-24(%rbp)
	addq $-40,%rbp
	jmp ghczmprim_GHCziClasses_zgze_info
.Lc3JG:
	jmp *-16(%r13)
	.size .Ls3rT_info, .-.Ls3rT_info
.section .text
.align 8
.align 8
	.quad	1
	.long	16
	.long	.Lr3qd_closure-(.Ls3si_info)+0
.Ls3si_info:
.Lc3Kg:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc3Kh
.Lc3Ki:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq %rax,%rsi
	movl $stg_INTLIKE_closure+433,%r14d
	addq $-16,%rbp
	jmp .Lr3qd_info
.Lc3Kh:
	jmp *-16(%r13)
	.size .Ls3si_info, .-.Ls3si_info
.section .text
.align 8
.align 8
	.quad	1
	.long	16
	.long	.Lr3qd_closure-(.Ls3sj_info)+0
.Ls3sj_info:
.Lc3Kj:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc3Kk
.Lc3Kl:
	addq $24,%r12
	cmpq 856(%r13),%r12
	ja .Lc3Kn
.Lc3Km:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq $.Ls3si_info,-16(%r12)
	movq %rax,(%r12)
	leaq -16(%r12),%rax
	movq %rax,%rsi
	movl $base_GHCziShow_showSpace_closure,%r14d
	movl $base_GHCziBase_zi_closure,%ebx
	addq $-16,%rbp
	jmp stg_ap_pp_fast
.Lc3Kn:
	movq $24,904(%r13)
.Lc3Kk:
	jmp *-16(%r13)
	.size .Ls3sj_info, .-.Ls3sj_info
.section .text
.align 8
.align 8
	.quad	1
	.long	16
	.long	.Lr3qd_closure-(.Ls3sg_info)+0
.Ls3sg_info:
.Lc3Ks:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc3Kt
.Lc3Ku:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq %rax,%rsi
	movl $stg_INTLIKE_closure+433,%r14d
	addq $-16,%rbp
	jmp .Lr3qd_info
.Lc3Kt:
	jmp *-16(%r13)
	.size .Ls3sg_info, .-.Ls3sg_info
.section .text
.align 8
.align 8
	.quad	2
	.long	18
	.long	.Lr3qd_closure-(.Ls3sk_info)+0
.Ls3sk_info:
.Lc3Kv:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc3Kw
.Lc3Kx:
	addq $48,%r12
	cmpq 856(%r13),%r12
	ja .Lc3Kz
.Lc3Ky:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq 24(%rbx),%rbx
	movq $.Ls3sj_info,-40(%r12)
	movq %rbx,-24(%r12)
	leaq -40(%r12),%rbx
	movq $.Ls3sg_info,-16(%r12)
	movq %rax,(%r12)
	leaq -16(%r12),%rax
	movq %rbx,%rsi
	movq %rax,%r14
	movl $base_GHCziBase_zi_closure,%ebx
	addq $-16,%rbp
	jmp stg_ap_pp_fast
.Lc3Kz:
	movq $48,904(%r13)
.Lc3Kw:
	jmp *-16(%r13)
	.size .Ls3sk_info, .-.Ls3sk_info
.section .text
.align 8
.align 8
	.quad	2
	.long	18
	.long	.Lr3qd_closure-(.Ls3sl_info)+0
.Ls3sl_info:
.Lc3KA:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc3KB
.Lc3KC:
	addq $32,%r12
	cmpq 856(%r13),%r12
	ja .Lc3KE
.Lc3KD:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq 24(%rbx),%rbx
	movq $.Ls3sk_info,-24(%r12)
	movq %rax,-8(%r12)
	movq %rbx,(%r12)
	leaq -24(%r12),%rax
	movq %rax,%rsi
	movl $base_GHCziShow_showSpace_closure,%r14d
	movl $base_GHCziBase_zi_closure,%ebx
	addq $-16,%rbp
	jmp stg_ap_pp_fast
.Lc3KE:
	movq $32,904(%r13)
.Lc3KB:
	jmp *-16(%r13)
	.size .Ls3sl_info, .-.Ls3sl_info
.section .text
.align 8
.align 8
	.quad	1
	.long	16
	.long	.Lr3qc_closure-(.Ls3se_info)+0
.Ls3se_info:
.Lc3KJ:
	leaq -40(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc3KK
.Lc3KL:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movl $.Lr3qc_closure,%r14d
	movq $stg_ap_pp_info,-40(%rbp)
	movq $stg_INTLIKE_closure+433,-32(%rbp)
	movq %rax,-24(%rbp)
	addq $-40,%rbp
	jmp base_GHCziShow_showsPrec_info
.Lc3KK:
	jmp *-16(%r13)
	.size .Ls3se_info, .-.Ls3se_info
.section .text
.align 8
.align 8
	.quad	3
	.long	15
	.long	.Lr3qd_closure-(.Ls3sm_info)+0
.Ls3sm_info:
.Lc3KM:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc3KN
.Lc3KO:
	addq $56,%r12
	cmpq 856(%r13),%r12
	ja .Lc3KQ
.Lc3KP:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq 24(%rbx),%rcx
	movq 32(%rbx),%rbx
	movq $.Ls3sl_info,-48(%r12)
	movq %rax,-32(%r12)
	movq %rcx,-24(%r12)
	leaq -48(%r12),%rax
	movq $.Ls3se_info,-16(%r12)
	movq %rbx,(%r12)
	leaq -16(%r12),%rbx
	movq %rax,%rsi
	movq %rbx,%r14
	movl $base_GHCziBase_zi_closure,%ebx
	addq $-16,%rbp
	jmp stg_ap_pp_fast
.Lc3KQ:
	movq $56,904(%r13)
.Lc3KN:
	jmp *-16(%r13)
	.size .Ls3sm_info, .-.Ls3sm_info
.section .text
.align 8
.align 8
	.quad	3
	.long	15
	.long	.Lr3qd_closure-(.Ls3sn_info)+0
.Ls3sn_info:
.Lc3KR:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc3KS
.Lc3KT:
	addq $40,%r12
	cmpq 856(%r13),%r12
	ja .Lc3KV
.Lc3KU:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq 24(%rbx),%rcx
	movq 32(%rbx),%rbx
	movq $.Ls3sm_info,-32(%r12)
	movq %rax,-16(%r12)
	movq %rcx,-8(%r12)
	movq %rbx,(%r12)
	leaq -32(%r12),%rax
	movq %rax,%rsi
	movl $base_GHCziShow_showSpace_closure,%r14d
	movl $base_GHCziBase_zi_closure,%ebx
	addq $-16,%rbp
	jmp stg_ap_pp_fast
.Lc3KV:
	movq $40,904(%r13)
.Lc3KS:
	jmp *-16(%r13)
	.size .Ls3sn_info, .-.Ls3sn_info
.section .text
.align 8
.align 8
	.quad	1
	.long	16
	.long	.Lr3qc_closure-(.Ls3sc_info)+0
.Ls3sc_info:
.Lc3L0:
	leaq -40(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc3L1
.Lc3L2:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movl $.Lr3qc_closure,%r14d
	movq $stg_ap_pp_info,-40(%rbp)
	movq $stg_INTLIKE_closure+433,-32(%rbp)
	movq %rax,-24(%rbp)
	addq $-40,%rbp
	jmp base_GHCziShow_showsPrec_info
.Lc3L1:
	jmp *-16(%r13)
	.size .Ls3sc_info, .-.Ls3sc_info
.section .text
.align 8
.align 8
	.quad	4
	.long	15
	.long	.Lr3qd_closure-(.Ls3so_info)+0
.Ls3so_info:
.Lc3L3:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc3L4
.Lc3L5:
	addq $64,%r12
	cmpq 856(%r13),%r12
	ja .Lc3L7
.Lc3L6:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq 24(%rbx),%rcx
	movq 32(%rbx),%rdx
	movq 40(%rbx),%rbx
	movq $.Ls3sn_info,-56(%r12)
	movq %rax,-40(%r12)
	movq %rcx,-32(%r12)
	movq %rdx,-24(%r12)
	leaq -56(%r12),%rax
	movq $.Ls3sc_info,-16(%r12)
	movq %rbx,(%r12)
	leaq -16(%r12),%rbx
	movq %rax,%rsi
	movq %rbx,%r14
	movl $base_GHCziBase_zi_closure,%ebx
	addq $-16,%rbp
	jmp stg_ap_pp_fast
.Lc3L7:
	movq $64,904(%r13)
.Lc3L4:
	jmp *-16(%r13)
	.size .Ls3so_info, .-.Ls3so_info
.section .text
.align 8
.align 8
	.quad	0
	.long	15
	.long	ghczmprim_GHCziCString_unpackCStringzh_closure-(.Ls3s9_info)+0
.Ls3s9_info:
.Lc3Lh:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc3Li
.Lc3Lj:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movl $c3Lg_str,%r14d
	movl $ghczmprim_GHCziCString_unpackCStringzh_closure,%ebx
	addq $-16,%rbp
	jmp stg_ap_n_fast
.Lc3Li:
	jmp *-16(%r13)
	.size .Ls3s9_info, .-.Ls3s9_info
.section .text
.align 8
.align 8
	.quad	0
	.long	15
	.long	.Lu3Cd_srt-(.Ls3sa_info)+0
.Ls3sa_info:
.Lc3Lk:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc3Ll
.Lc3Lm:
	addq $16,%r12
	cmpq 856(%r13),%r12
	ja .Lc3Lo
.Lc3Ln:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq $.Ls3s9_info,-8(%r12)
	leaq -8(%r12),%rax
	movq %rax,%r14
	movl $base_GHCziShow_showString_closure,%ebx
	addq $-16,%rbp
	jmp stg_ap_p_fast
.Lc3Lo:
	movq $16,904(%r13)
.Lc3Ll:
	jmp *-16(%r13)
	.size .Ls3sa_info, .-.Ls3sa_info
.section .text
.align 8
.align 8
	.quad	4
	.long	15
	.long	.Lr3qd_closure-(.Ls3sp_info)+0
.Ls3sp_info:
.Lc3Lp:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc3Lq
.Lc3Lr:
	addq $64,%r12
	cmpq 856(%r13),%r12
	ja .Lc3Lt
.Lc3Ls:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq 24(%rbx),%rcx
	movq 32(%rbx),%rdx
	movq 40(%rbx),%rbx
	movq $.Ls3so_info,-56(%r12)
	movq %rax,-40(%r12)
	movq %rcx,-32(%r12)
	movq %rdx,-24(%r12)
	movq %rbx,-16(%r12)
	leaq -56(%r12),%rax
	movq $.Ls3sa_info,-8(%r12)
	leaq -8(%r12),%rbx
	movq %rax,%rsi
	movq %rbx,%r14
	movl $base_GHCziBase_zi_closure,%ebx
	addq $-16,%rbp
	jmp stg_ap_pp_fast
.Lc3Lt:
	movq $64,904(%r13)
.Lc3Lq:
	jmp *-16(%r13)
	.size .Ls3sp_info, .-.Ls3sp_info
.section .text
.align 8
.align 8
	.quad	1
	.long	16
	.long	ghczmprim_GHCziClasses_zdfOrdInt_closure-(.Ls3s8_info)+0
.Ls3s8_info:
.Lc3Ly:
	leaq -40(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc3Lz
.Lc3LA:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movl $ghczmprim_GHCziClasses_zdfOrdInt_closure,%r14d
	movq $stg_ap_pp_info,-40(%rbp)
	movq %rax,-32(%rbp)
	movq $stg_INTLIKE_closure+433,-24(%rbp)
	addq $-40,%rbp
	jmp ghczmprim_GHCziClasses_zgze_info
.Lc3Lz:
	jmp *-16(%r13)
	.size .Ls3s8_info, .-.Ls3s8_info
.section .text
.align 8
.align 8
	.quad	8589934607
	.quad	6
	.long	14
	.long	0
.Lr3qd_info:
.Lc3LK:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc3LL
.Lc3LM:
	movq $.Lc3Db_info,-16(%rbp)
	movq %rsi,%rbx
	movq %r14,-8(%rbp)
	addq $-16,%rbp
	testb $7,%bl
	jne .Lc3Db
.Lc3Dc:
	jmp *(%rbx)
.align 8
	.quad	1
	.long	30
	.long	.Lr3qd_closure-(.Lc3Db_info)+0
.Lc3Db_info:
.Lc3Db:
	movq 8(%rbp),%r14
	movq %rbx,%rax
	andl $7,%eax
	jmp *.Ln3Pm(,%rax,8)
.Lc3LC:
	addq $48,%r12
	cmpq 856(%r13),%r12
	ja .Lc3LP
.Lc3LO:
	movq 7(%rbx),%rax
	movq $.Ls3qU_info,-40(%r12)
	movq %rax,-24(%r12)
	leaq -40(%r12),%rax
	movq $.Ls3qP_info,-16(%r12)
	movq %r14,(%r12)
	leaq -16(%r12),%rbx
	movq %rax,%rsi
	movq %rbx,%r14
	movl $base_GHCziShow_showParen_closure,%ebx
	addq $16,%rbp
	jmp stg_ap_pp_fast
.Lc3LD:
	addq $48,%r12
	cmpq 856(%r13),%r12
	ja .Lc3LS
.Lc3LR:
	movq 6(%rbx),%rax
	movq $.Ls3r2_info,-40(%r12)
	movq %rax,-24(%r12)
	leaq -40(%r12),%rax
	movq $.Ls3qX_info,-16(%r12)
	movq %r14,(%r12)
	leaq -16(%r12),%rbx
	movq %rax,%rsi
	movq %rbx,%r14
	movl $base_GHCziShow_showParen_closure,%ebx
	addq $16,%rbp
	jmp stg_ap_pp_fast
.Lc3LE:
	addq $64,%r12
	cmpq 856(%r13),%r12
	ja .Lc3LV
.Lc3LU:
	movq 5(%rbx),%rax
	movq 13(%rbx),%rcx
	movq 21(%rbx),%rbx
	movq $.Ls3rk_info,-56(%r12)
	movq %rcx,-40(%r12)
	movq %rbx,-32(%r12)
	movq %rax,-24(%r12)
	leaq -56(%r12),%rax
	movq $.Ls3r7_info,-16(%r12)
	movq %r14,(%r12)
	leaq -16(%r12),%rbx
	movq %rax,%rsi
	movq %rbx,%r14
	movl $base_GHCziShow_showParen_closure,%ebx
	addq $16,%rbp
	jmp stg_ap_pp_fast
.Lc3LF:
	addq $64,%r12
	cmpq 856(%r13),%r12
	ja .Lc3LY
.Lc3LX:
	movq 4(%rbx),%rax
	movq 12(%rbx),%rcx
	movq 20(%rbx),%rbx
	movq $.Ls3rC_info,-56(%r12)
	movq %rcx,-40(%r12)
	movq %rbx,-32(%r12)
	movq %rax,-24(%r12)
	leaq -56(%r12),%rax
	movq $.Ls3rp_info,-16(%r12)
	movq %r14,(%r12)
	leaq -16(%r12),%rbx
	movq %rax,%rsi
	movq %rbx,%r14
	movl $base_GHCziShow_showParen_closure,%ebx
	addq $16,%rbp
	jmp stg_ap_pp_fast
.Lc3LG:
	addq $56,%r12
	cmpq 856(%r13),%r12
	ja .Lc3M1
.Lc3M0:
	movq 3(%rbx),%rax
	movq 11(%rbx),%rbx
	movq $.Ls3rP_info,-48(%r12)
	movq %rax,-32(%r12)
	movq %rbx,-24(%r12)
	leaq -48(%r12),%rax
	movq $.Ls3rG_info,-16(%r12)
	movq %r14,(%r12)
	leaq -16(%r12),%rbx
	movq %rax,%rsi
	movq %rbx,%r14
	movl $base_GHCziShow_showParen_closure,%ebx
	addq $16,%rbp
	jmp stg_ap_pp_fast
.Lc3LH:
	addq $56,%r12
	cmpq 856(%r13),%r12
	ja .Lc3M4
.Lc3M3:
	movq 2(%rbx),%rax
	movq 10(%rbx),%rbx
	movq $.Ls3s2_info,-48(%r12)
	movq %rax,-32(%r12)
	movq %rbx,-24(%r12)
	leaq -48(%r12),%rax
	movq $.Ls3rT_info,-16(%r12)
	movq %r14,(%r12)
	leaq -16(%r12),%rbx
	movq %rax,%rsi
	movq %rbx,%r14
	movl $base_GHCziShow_showParen_closure,%ebx
	addq $16,%rbp
	jmp stg_ap_pp_fast
.Lc3LI:
	addq $72,%r12
	cmpq 856(%r13),%r12
	ja .Lc3M7
.Lc3M6:
	movq 1(%rbx),%rax
	movq 9(%rbx),%rcx
	movq 17(%rbx),%rdx
	movq 25(%rbx),%rbx
	movq $.Ls3sp_info,-64(%r12)
	movq %rdx,-48(%r12)
	movq %rbx,-40(%r12)
	movq %rcx,-32(%r12)
	movq %rax,-24(%r12)
	leaq -64(%r12),%rax
	movq $.Ls3s8_info,-16(%r12)
	movq %r14,(%r12)
	leaq -16(%r12),%rbx
	movq %rax,%rsi
	movq %rbx,%r14
	movl $base_GHCziShow_showParen_closure,%ebx
	addq $16,%rbp
	jmp stg_ap_pp_fast
.Lc3LL:
	movl $.Lr3qd_closure,%ebx
	jmp *-8(%r13)
.Lc3LP:
	movq $48,904(%r13)
	jmp stg_gc_unpt_r1
.Lc3LS:
	movq $48,904(%r13)
	jmp stg_gc_unpt_r1
.Lc3LV:
	movq $64,904(%r13)
	jmp stg_gc_unpt_r1
.Lc3LY:
	movq $64,904(%r13)
	jmp stg_gc_unpt_r1
.Lc3M1:
	movq $56,904(%r13)
	jmp stg_gc_unpt_r1
.Lc3M4:
	movq $56,904(%r13)
	jmp stg_gc_unpt_r1
.Lc3M7:
	movq $72,904(%r13)
	jmp stg_gc_unpt_r1
	.size .Lr3qd_info, .-.Lr3qd_info
.section .rodata
.align 8
.align 1
.Ln3Pm:
	.quad	0
	.quad	.Lc3LC
	.quad	.Lc3LD
	.quad	.Lc3LE
	.quad	.Lc3LF
	.quad	.Lc3LG
	.quad	.Lc3LH
	.quad	.Lc3LI
.section .data
.align 8
.align 1
.Lr3qd_closure:
	.quad	.Lr3qd_info
	.quad	base_GHCziShow_showParen_closure
	.quad	ghczmprim_GHCziClasses_zdfOrdInt_closure
	.quad	base_GHCziShow_showSpace_closure
	.quad	.Lr3p5_closure
	.quad	.Lu3M8_srt
	.quad	.Lu3M9_srt
	.quad	0
.section .data
.align 8
.align 1
.Lu3PH_srt:
	.quad	stg_SRT_2_info
	.quad	base_GHCziShow_zddmshowList_closure
	.quad	Main_zdfShowExpr_closure
	.quad	0
.section .data
.align 8
.align 1
.Lu3PI_srt:
	.quad	stg_SRT_2_info
	.quad	base_GHCziShow_zddmshow_closure
	.quad	Main_zdfShowExpr_closure
	.quad	0
.section .data
.align 8
.align 1
.globl Main_zdfShowExpr_closure
.type Main_zdfShowExpr_closure, @object
Main_zdfShowExpr_closure:
	.quad	base_GHCziShow_CZCShow_con_info
	.quad	.Lr3qd_closure+2
	.quad	.Lr3qf_closure
	.quad	.Lr3qe_closure
	.quad	0
.section .text
.align 8
.align 8
	.quad	0
	.long	21
	.long	.Lu3PH_srt-(.Lr3qe_info)+0
.Lr3qe_info:
.Lc3Pv:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc3Pw
.Lc3Px:
	subq $8,%rsp
	movq %r13,%rax
	movq %rbx,%rsi
	movq %rax,%rdi
	xorl %eax,%eax
	call newCAF
	addq $8,%rsp
	testq %rax,%rax
	je .Lc3Pu
.Lc3Pt:
	movq $stg_bh_upd_frame_info,-16(%rbp)
	movq %rax,-8(%rbp)
	movl $Main_zdfShowExpr_closure+1,%r14d
	movl $base_GHCziShow_zddmshowList_closure,%ebx
	addq $-16,%rbp
	jmp stg_ap_p_fast
.Lc3Pu:
	jmp *(%rbx)
.Lc3Pw:
	jmp *-16(%r13)
	.size .Lr3qe_info, .-.Lr3qe_info
.section .data
.align 8
.align 1
.Lr3qe_closure:
	.quad	.Lr3qe_info
	.quad	0
	.quad	0
	.quad	0
.section .text
.align 8
.align 8
	.quad	0
	.long	21
	.long	.Lu3PI_srt-(.Lr3qf_info)+0
.Lr3qf_info:
.Lc3PE:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc3PF
.Lc3PG:
	subq $8,%rsp
	movq %r13,%rax
	movq %rbx,%rsi
	movq %rax,%rdi
	xorl %eax,%eax
	call newCAF
	addq $8,%rsp
	testq %rax,%rax
	je .Lc3PD
.Lc3PC:
	movq $stg_bh_upd_frame_info,-16(%rbp)
	movq %rax,-8(%rbp)
	movl $Main_zdfShowExpr_closure+1,%r14d
	movl $base_GHCziShow_zddmshow_closure,%ebx
	addq $-16,%rbp
	jmp stg_ap_p_fast
.Lc3PD:
	jmp *(%rbx)
.Lc3PF:
	jmp *-16(%r13)
	.size .Lr3qf_info, .-.Lr3qf_info
.section .data
.align 8
.align 1
.Lr3qf_closure:
	.quad	.Lr3qf_info
	.quad	0
	.quad	0
	.quad	0
.section .text
.align 8
.align 8
	.quad	8589934607
	.quad	0
	.long	14
	.long	0
.Lr3lz_info:
.Lc3Q9:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc3Qa
.Lc3Qb:
	movq $.Lc3Q0_info,-16(%rbp)
	movq %r14,%rbx
	movq %rsi,-8(%rbp)
	addq $-16,%rbp
	testb $7,%bl
	jne .Lc3Q0
.Lc3Q1:
	jmp *(%rbx)
.align 8
	.quad	1
	.long	30
	.long	0
.Lc3Q0_info:
.Lc3Q0:
	movq 8(%rbp),%rsi
	andl $7,%ebx
	cmpq $3,%rbx
	jae .Lu3Rb
.Lu3Ra:
	cmpq $2,%rbx
	jae .Lc3Q5
.Lc3Q4:
	movq $.Lc3Qe_info,8(%rbp)
	movq %rsi,%rbx
	addq $8,%rbp
	testb $7,%bl
	jne .Lc3Qe
.Lc3Qg:
	jmp *(%rbx)
.Lc3Q5:
	movq $.Lc3Qt_info,8(%rbp)
	movq %rsi,%rbx
	addq $8,%rbp
	testb $7,%bl
	jne .Lc3Qt
.Lc3Qv:
	jmp *(%rbx)
.Lu3Rb:
	cmpq $4,%rbx
	jae .Lc3Q7
.Lc3Q6:
	movq $.Lc3QI_info,8(%rbp)
	movq %rsi,%rbx
	addq $8,%rbp
	testb $7,%bl
	jne .Lc3QI
.Lc3QK:
	jmp *(%rbx)
.Lc3Q7:
	movq $.Lc3QX_info,8(%rbp)
	movq %rsi,%rbx
	addq $8,%rbp
	testb $7,%bl
	jne .Lc3QX
.Lc3QZ:
	jmp *(%rbx)
.Lc3Qa:
	movl $.Lr3lz_closure,%ebx
	jmp *-8(%r13)
.align 8
	.quad	0
	.long	30
	.long	0
.Lc3Qe_info:
.Lc3Qe:
	andl $7,%ebx
	cmpq $1,%rbx
	je .Lc3Qq
.Lc3Qm:
	movl $ghczmprim_GHCziTypes_False_closure+1,%ebx
	addq $8,%rbp
	jmp *(%rbp)
.Lc3Qq:
	movl $ghczmprim_GHCziTypes_True_closure+2,%ebx
	addq $8,%rbp
	jmp *(%rbp)
.align 8
	.quad	0
	.long	30
	.long	0
.Lc3Qt_info:
.Lc3Qt:
	andl $7,%ebx
	cmpq $2,%rbx
	je .Lc3QF
.Lc3QB:
	movl $ghczmprim_GHCziTypes_False_closure+1,%ebx
	addq $8,%rbp
	jmp *(%rbp)
.Lc3QF:
	movl $ghczmprim_GHCziTypes_True_closure+2,%ebx
	addq $8,%rbp
	jmp *(%rbp)
.align 8
	.quad	0
	.long	30
	.long	0
.Lc3QI_info:
.Lc3QI:
	andl $7,%ebx
	cmpq $3,%rbx
	je .Lc3QU
.Lc3QQ:
	movl $ghczmprim_GHCziTypes_False_closure+1,%ebx
	addq $8,%rbp
	jmp *(%rbp)
.Lc3QU:
	movl $ghczmprim_GHCziTypes_True_closure+2,%ebx
	addq $8,%rbp
	jmp *(%rbp)
.align 8
	.quad	0
	.long	30
	.long	0
.Lc3QX_info:
.Lc3QX:
	andl $7,%ebx
	cmpq $4,%rbx
	je .Lc3R9
.Lc3R5:
	movl $ghczmprim_GHCziTypes_False_closure+1,%ebx
	addq $8,%rbp
	jmp *(%rbp)
.Lc3R9:
	movl $ghczmprim_GHCziTypes_True_closure+2,%ebx
	addq $8,%rbp
	jmp *(%rbp)
	.size .Lr3lz_info, .-.Lr3lz_info
.section .data
.align 8
.align 1
.Lr3lz_closure:
	.quad	.Lr3lz_info
.section .data
.align 8
.align 1
.Lu3Ry_srt:
	.quad	stg_SRT_2_info
	.quad	ghczmprim_GHCziClasses_zddmzsze_closure
	.quad	Main_zdfEqOperator_closure
	.quad	0
.section .data
.align 8
.align 1
.globl Main_zdfEqOperator_closure
.type Main_zdfEqOperator_closure, @object
Main_zdfEqOperator_closure:
	.quad	ghczmprim_GHCziClasses_CZCEq_con_info
	.quad	.Lr3lz_closure+2
	.quad	.Lr3p4_closure
	.quad	0
.section .text
.align 8
.align 8
	.quad	0
	.long	21
	.long	.Lu3Ry_srt-(.Lr3p4_info)+0
.Lr3p4_info:
.Lc3Rv:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc3Rw
.Lc3Rx:
	subq $8,%rsp
	movq %r13,%rax
	movq %rbx,%rsi
	movq %rax,%rdi
	xorl %eax,%eax
	call newCAF
	addq $8,%rsp
	testq %rax,%rax
	je .Lc3Ru
.Lc3Rt:
	movq $stg_bh_upd_frame_info,-16(%rbp)
	movq %rax,-8(%rbp)
	movl $Main_zdfEqOperator_closure+1,%r14d
	movl $ghczmprim_GHCziClasses_zddmzsze_closure,%ebx
	addq $-16,%rbp
	jmp stg_ap_p_fast
.Lc3Ru:
	jmp *(%rbx)
.Lc3Rw:
	jmp *-16(%r13)
	.size .Lr3p4_info, .-.Lr3p4_info
.section .data
.align 8
.align 1
.Lr3p4_closure:
	.quad	.Lr3p4_info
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
.globl Main_zdWBoolValue_info
.type Main_zdWBoolValue_info, @function
Main_zdWBoolValue_info:
.Lc3RN:
	leaq -8(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc3RR
.Lc3RS:
	movq $.Lc3RK_info,-8(%rbp)
	movq %r14,%rbx
	addq $-8,%rbp
	testb $7,%bl
	jne .Lc3RK
.Lc3RL:
	jmp *(%rbx)
.align 8
	.quad	0
	.long	30
	.long	0
.Lc3RK_info:
.Lc3RK:
	addq $16,%r12
	cmpq 856(%r13),%r12
	ja .Lc3RV
.Lc3RU:
	movq $Main_BoolValue_con_info,-8(%r12)
	movq %rbx,(%r12)
	leaq -6(%r12),%rax
	movq %rax,%rbx
	addq $8,%rbp
	jmp *(%rbp)
.Lc3RR:
	movl $Main_zdWBoolValue_closure,%ebx
	jmp *-8(%r13)
.Lc3RV:
	movq $16,904(%r13)
	jmp stg_gc_unpt_r1
	.size Main_zdWBoolValue_info, .-Main_zdWBoolValue_info
.section .data
.align 8
.align 1
.globl Main_zdWBoolValue_closure
.type Main_zdWBoolValue_closure, @object
Main_zdWBoolValue_closure:
	.quad	Main_zdWBoolValue_info
.section .text
.align 8
.align 8
	.quad	4294967301
	.quad	0
	.long	14
	.long	0
.globl Main_zdWIntValue_info
.type Main_zdWIntValue_info, @function
Main_zdWIntValue_info:
.Lc3S7:
	leaq -8(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc3Sb
.Lc3Sc:
	movq $.Lc3S4_info,-8(%rbp)
	movq %r14,%rbx
	addq $-8,%rbp
	testb $7,%bl
	jne .Lc3S4
.Lc3S5:
	jmp *(%rbx)
.align 8
	.quad	0
	.long	30
	.long	0
.Lc3S4_info:
.Lc3S4:
	addq $16,%r12
	cmpq 856(%r13),%r12
	ja .Lc3Sf
.Lc3Se:
	movq $Main_IntValue_con_info,-8(%r12)
	movq %rbx,(%r12)
	leaq -7(%r12),%rax
	movq %rax,%rbx
	addq $8,%rbp
	jmp *(%rbp)
.Lc3Sb:
	movl $Main_zdWIntValue_closure,%ebx
	jmp *-8(%r13)
.Lc3Sf:
	movq $16,904(%r13)
	jmp stg_gc_unpt_r1
	.size Main_zdWIntValue_info, .-Main_zdWIntValue_info
.section .data
.align 8
.align 1
.globl Main_zdWIntValue_closure
.type Main_zdWIntValue_closure, @object
Main_zdWIntValue_closure:
	.quad	Main_zdWIntValue_info
.section .data
.align 8
.align 1
.Lu40B_srt:
	.quad	stg_SRT_3_info
	.quad	base_GHCziBase_zpzp_closure
	.quad	ghczmprim_GHCziCString_unpackCStringzh_closure
	.quad	.Lr3qf_closure
	.quad	0
.section .data
.align 8
.align 1
.Lu40C_srt:
	.quad	stg_SRT_3_info
	.quad	base_GHCziBase_zpzp_closure
	.quad	ghczmprim_GHCziCString_unpackCStringzh_closure
	.quad	.Lr3qb_closure
	.quad	0
.section .data
.align 8
.align 1
.Lu40D_srt:
	.quad	stg_SRT_2_info
	.quad	base_GHCziNum_zdfNumInt_closure
	.quad	.Lu40C_srt
	.quad	0
.section .data
.align 8
.align 1
.Lu40E_srt:
	.quad	stg_SRT_2_info
	.quad	ghczmprim_GHCziClasses_zdfOrdInt_closure
	.quad	.Lu40C_srt
	.quad	0
.section .data
.align 8
.align 1
.Lu40F_srt:
	.quad	stg_SRT_2_info
	.quad	.Lu40D_srt
	.quad	.Lu40E_srt
	.quad	0
.section .data
.align 8
.align 1
.Lu40G_srt:
	.quad	stg_SRT_2_info
	.quad	base_GHCziBase_zpzp_closure
	.quad	ghczmprim_GHCziCString_unpackCStringzh_closure
	.quad	0
.section .data
.align 8
.align 1
.Lu40H_srt:
	.quad	stg_SRT_2_info
	.quad	base_GHCziList_lookup_closure
	.quad	.Lr3q9_closure
	.quad	0
.section .rodata.str,"aMS",@progbits,1
.align 1
.align 1
c3T2_str:
	.string "unbound: "
.section .rodata.str,"aMS",@progbits,1
.align 1
.align 1
c3TH_str:
	.string "bad operands for "
.section .rodata.str,"aMS",@progbits,1
.align 1
.align 1
c3XJ_str:
	.string "not a condition"
.section .rodata.str,"aMS",@progbits,1
.align 1
.align 1
c3Z1_str:
	.string "not a function: "
.section .text
.align 8
.align 8
	.quad	1
	.long	16
	.long	0
.Ls3su_info:
.Lc3Sx:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc3Sy
.Lc3Sz:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq %rax,%r14
	addq $-16,%rbp
	jmp Main_zdWIntValue_info
.Lc3Sy:
	jmp *-16(%r13)
	.size .Ls3su_info, .-.Ls3su_info
.section .text
.align 8
.align 8
	.quad	2
	.long	18
	.long	.Lu40H_srt-(.Ls3sB_info)+0
.Ls3sB_info:
.Lc3SG:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc3SH
.Lc3SI:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq 24(%rbx),%rbx
	movq %rbx,%rdi
	movq %rax,%rsi
	movl $.Lr3q9_closure,%r14d
	movl $base_GHCziList_lookup_closure,%ebx
	addq $-16,%rbp
	jmp stg_ap_ppp_fast
.Lc3SH:
	jmp *-16(%r13)
	.size .Ls3sB_info, .-.Ls3sB_info
.section .text
.align 8
.align 8
	.quad	4294967301
	.quad	4294967296
	.long	10
	.long	0
.Ls3sA_info:
.Lc3SP:
.Lc3SR:
	addq $16,%r12
	cmpq 856(%r13),%r12
	ja .Lc3ST
.Lc3SS:
	movq $base_DataziEither_Right_con_info,-8(%r12)
	movq %r14,(%r12)
	leaq -6(%r12),%rax
	movq %rax,%rbx
	jmp *(%rbp)
.Lc3ST:
	movq $16,904(%r13)
.Lc3SQ:
	jmp *-8(%r13)
	.size .Ls3sA_info, .-.Ls3sA_info
.section .text
.align 8
.align 8
	.quad	0
	.long	15
	.long	ghczmprim_GHCziCString_unpackCStringzh_closure-(.Ls3sw_info)+0
.Ls3sw_info:
.Lc3T3:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc3T4
.Lc3T5:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movl $c3T2_str,%r14d
	movl $ghczmprim_GHCziCString_unpackCStringzh_closure,%ebx
	addq $-16,%rbp
	jmp stg_ap_n_fast
.Lc3T4:
	jmp *-16(%r13)
	.size .Ls3sw_info, .-.Ls3sw_info
.section .text
.align 8
.align 8
	.quad	1
	.long	16
	.long	.Lu40G_srt-(.Ls3sx_info)+0
.Ls3sx_info:
.Lc3T6:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc3T7
.Lc3T8:
	addq $16,%r12
	cmpq 856(%r13),%r12
	ja .Lc3Ta
.Lc3T9:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq $.Ls3sw_info,-8(%r12)
	leaq -8(%r12),%rbx
	movq %rax,%rsi
	movq %rbx,%r14
	movl $base_GHCziBase_zpzp_closure,%ebx
	addq $-16,%rbp
	jmp stg_ap_pp_fast
.Lc3Ta:
	movq $16,904(%r13)
.Lc3T7:
	jmp *-16(%r13)
	.size .Ls3sx_info, .-.Ls3sx_info
.section .text
.align 8
.align 8
	.quad	1
	.long	16
	.long	.Lr3qb_closure-(.Ls3sM_info)+0
.Ls3sM_info:
.Lc3TA:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc3TB
.Lc3TC:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq %rax,%r14
	movl $.Lr3qb_closure,%ebx
	addq $-16,%rbp
	jmp stg_ap_p_fast
.Lc3TB:
	jmp *-16(%r13)
	.size .Ls3sM_info, .-.Ls3sM_info
.section .text
.align 8
.align 8
	.quad	0
	.long	15
	.long	ghczmprim_GHCziCString_unpackCStringzh_closure-(.Ls3sL_info)+0
.Ls3sL_info:
.Lc3TI:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc3TJ
.Lc3TK:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movl $c3TH_str,%r14d
	movl $ghczmprim_GHCziCString_unpackCStringzh_closure,%ebx
	addq $-16,%rbp
	jmp stg_ap_n_fast
.Lc3TJ:
	jmp *-16(%r13)
	.size .Ls3sL_info, .-.Ls3sL_info
.section .text
.align 8
.align 8
	.quad	1
	.long	16
	.long	.Lu40C_srt-(.Ls3sN_info)+0
.Ls3sN_info:
.Lc3TL:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc3TM
.Lc3TN:
	addq $40,%r12
	cmpq 856(%r13),%r12
	ja .Lc3TP
.Lc3TO:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq $.Ls3sM_info,-32(%r12)
	movq %rax,-16(%r12)
	leaq -32(%r12),%rax
	movq $.Ls3sL_info,-8(%r12)
	leaq -8(%r12),%rbx
	movq %rax,%rsi
	movq %rbx,%r14
	movl $base_GHCziBase_zpzp_closure,%ebx
	addq $-16,%rbp
	jmp stg_ap_pp_fast
.Lc3TP:
	movq $40,904(%r13)
.Lc3TM:
	jmp *-16(%r13)
	.size .Ls3sN_info, .-.Ls3sN_info
.section .text
.align 8
.align 8
	.quad	2
	.long	18
	.long	base_GHCziNum_zdfNumInt_closure-(.Ls3sV_info)+0
.Ls3sV_info:
.Lc3Ud:
	leaq -48(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc3Uh
.Lc3Ui:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq 24(%rbx),%rbx
	movq $.Lc3Ub_info,-24(%rbp)
	movl $base_GHCziNum_zdfNumInt_closure,%r14d
	movq $stg_ap_pp_info,-48(%rbp)
	movq %rax,-40(%rbp)
	movq %rbx,-32(%rbp)
	addq $-48,%rbp
	jmp base_GHCziNum_zp_info
.align 8
	.quad	0
	.long	30
	.long	0
.Lc3Ub_info:
.Lc3Ub:
	addq $16,%r12
	cmpq 856(%r13),%r12
	ja .Lc3Ul
.Lc3Uk:
	movq $Main_IntValue_con_info,-8(%r12)
	movq %rbx,(%r12)
	leaq -7(%r12),%rax
	movq %rax,%rbx
	addq $8,%rbp
	jmp *(%rbp)
.Lc3Uh:
	jmp *-16(%r13)
.Lc3Ul:
	movq $16,904(%r13)
	jmp stg_gc_unpt_r1
	.size .Ls3sV_info, .-.Ls3sV_info
.section .text
.align 8
.align 8
	.quad	2
	.long	18
	.long	base_GHCziNum_zdfNumInt_closure-(.Ls3t2_info)+0
.Ls3t2_info:
.Lc3UG:
	leaq -48(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc3UK
.Lc3UL:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq 24(%rbx),%rbx
	movq $.Lc3UE_info,-24(%rbp)
	movl $base_GHCziNum_zdfNumInt_closure,%r14d
	movq $stg_ap_pp_info,-48(%rbp)
	movq %rax,-40(%rbp)
	movq %rbx,-32(%rbp)
	addq $-48,%rbp
	jmp base_GHCziNum_zm_info
.align 8
	.quad	0
	.long	30
	.long	0
.Lc3UE_info:
.Lc3UE:
	addq $16,%r12
	cmpq 856(%r13),%r12
	ja .Lc3UO
.Lc3UN:
	movq $Main_IntValue_con_info,-8(%r12)
	movq %rbx,(%r12)
	leaq -7(%r12),%rax
	movq %rax,%rbx
	addq $8,%rbp
	jmp *(%rbp)
.Lc3UK:
	jmp *-16(%r13)
.Lc3UO:
	movq $16,904(%r13)
	jmp stg_gc_unpt_r1
	.size .Ls3t2_info, .-.Ls3t2_info
.section .text
.align 8
.align 8
	.quad	2
	.long	18
	.long	base_GHCziNum_zdfNumInt_closure-(.Ls3t9_info)+0
.Ls3t9_info:
.Lc3V9:
	leaq -48(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc3Vd
.Lc3Ve:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq 24(%rbx),%rbx
	movq $.Lc3V7_info,-24(%rbp)
	movl $base_GHCziNum_zdfNumInt_closure,%r14d
	movq $stg_ap_pp_info,-48(%rbp)
	movq %rax,-40(%rbp)
	movq %rbx,-32(%rbp)
	addq $-48,%rbp
	jmp base_GHCziNum_zt_info
.align 8
	.quad	0
	.long	30
	.long	0
.Lc3V7_info:
.Lc3V7:
	addq $16,%r12
	cmpq 856(%r13),%r12
	ja .Lc3Vh
.Lc3Vg:
	movq $Main_IntValue_con_info,-8(%r12)
	movq %rbx,(%r12)
	leaq -7(%r12),%rax
	movq %rax,%rbx
	addq $8,%rbp
	jmp *(%rbp)
.Lc3Vd:
	jmp *-16(%r13)
.Lc3Vh:
	movq $16,904(%r13)
	jmp stg_gc_unpt_r1
	.size .Ls3t9_info, .-.Ls3t9_info
.section .text
.align 8
.align 8
	.quad	2
	.long	18
	.long	ghczmprim_GHCziClasses_zdfOrdInt_closure-(.Ls3tf_info)+0
.Ls3tf_info:
.Lc3VC:
	leaq -48(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc3VG
.Lc3VH:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq 24(%rbx),%rbx
	movq $.Lc3VA_info,-24(%rbp)
	movl $ghczmprim_GHCziClasses_zdfOrdInt_closure,%r14d
	movq $stg_ap_pp_info,-48(%rbp)
	movq %rax,-40(%rbp)
	movq %rbx,-32(%rbp)
	addq $-48,%rbp
	jmp ghczmprim_GHCziClasses_zl_info
.align 8
	.quad	0
	.long	30
	.long	0
.Lc3VA_info:
.Lc3VA:
	addq $16,%r12
	cmpq 856(%r13),%r12
	ja .Lc3VK
.Lc3VJ:
	movq $Main_BoolValue_con_info,-8(%r12)
	movq %rbx,(%r12)
	leaq -6(%r12),%rax
	movq %rax,%rbx
	addq $8,%rbp
	jmp *(%rbp)
.Lc3VG:
	jmp *-16(%r13)
.Lc3VK:
	movq $16,904(%r13)
	jmp stg_gc_unpt_r1
	.size .Ls3tf_info, .-.Ls3tf_info
.section .text
.align 8
.align 8
	.quad	4294967301
	.quad	2
	.long	11
	.long	.Lu40F_srt-(.Ls3tg_info)+0
.Ls3tg_info:
.Lc3VR:
	leaq -32(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc3VS
.Lc3VT:
	movq 7(%rbx),%rax
	movq 15(%rbx),%rbx
	movq $.Lc3TQ_info,-32(%rbp)
	movq %rbx,%rcx
	movq %rcx,-24(%rbp)
	movq %rax,-16(%rbp)
	movq %r14,-8(%rbp)
	addq $-32,%rbp
	testb $7,%bl
	jne .Lc3TQ
.Lc3TR:
	jmp *(%rbx)
.align 8
	.quad	387
	.long	30
	.long	.Lu40C_srt-(.Lc3Tp_info)+0
.Lc3Tp_info:
.Lc3Tp:
	movq 8(%rbp),%rax
.Lc3Tq:
	addq $40,%r12
	cmpq 856(%r13),%r12
	ja .Lc3VX
.Lc3VW:
	movq $.Ls3sN_info,-32(%r12)
	movq %rax,-16(%r12)
	leaq -32(%r12),%rax
	movq $base_DataziEither_Left_con_info,-8(%r12)
	movq %rax,(%r12)
	leaq -7(%r12),%rax
	movq %rax,%rbx
	addq $32,%rbp
	jmp *(%rbp)
.align 8
	.quad	3
	.long	30
	.long	.Lu40F_srt-(.Lc3TQ_info)+0
.Lc3TQ_info:
.Lc3TQ:
	movq 16(%rbp),%rax
	andl $7,%ebx
	cmpq $3,%rbx
	jae .Lu3X1
.Lu3X0:
	cmpq $2,%rbx
	jae .Lc3VN
.Lc3VM:
	movq $.Lc3TV_info,(%rbp)
	movq %rax,%rbx
	testb $7,%bl
	jne .Lc3TV
.Lc3TW:
	jmp *(%rbx)
.Lu3X1:
	cmpq $4,%rbx
	jae .Lc3VP
.Lc3VO:
	movq $.Lc3UR_info,(%rbp)
	movq %rax,%rbx
	testb $7,%bl
	jne .Lc3UR
.Lc3US:
	jmp *(%rbx)
.Lc3VP:
	movq $.Lc3Vk_info,(%rbp)
	movq %rax,%rbx
	testb $7,%bl
	jne .Lc3Vk
.Lc3Vl:
	jmp *(%rbx)
.align 8
	.quad	131
	.long	30
	.long	.Lu40E_srt-(.Lc3Vk_info)+0
.Lc3Vk_info:
.Lc3Vk:
	movq 8(%rbp),%rax
	movq 24(%rbp),%r14
	movq %rbx,%rcx
	andl $7,%ecx
	cmpq $1,%rcx
	jne .Lc3Tq
.Lc3WQ:
	movq 7(%rbx),%rax
	movq $.Lc3Vq_info,(%rbp)
	movq %r14,%rbx
	movq %rax,24(%rbp)
	testb $7,%bl
	jne .Lc3Vq
.Lc3Vr:
	jmp *(%rbx)
.align 8
	.quad	131
	.long	30
	.long	.Lu40E_srt-(.Lc3Vq_info)+0
.Lc3Vq_info:
.Lc3Vq:
	movq 8(%rbp),%rax
	movq 24(%rbp),%rcx
	movq %rbx,%rdx
	andl $7,%edx
	cmpq $1,%rdx
	jne .Lc3Tq
.Lc3WW:
	addq $48,%r12
	cmpq 856(%r13),%r12
	ja .Lc3WZ
.Lc3WY:
	movq 7(%rbx),%rax
	movq $.Ls3tf_info,-40(%r12)
	movq %rcx,-24(%r12)
	movq %rax,-16(%r12)
	leaq -40(%r12),%rax
	movq $base_DataziEither_Right_con_info,-8(%r12)
	movq %rax,(%r12)
	leaq -6(%r12),%rax
	movq %rax,%rbx
	addq $32,%rbp
	jmp *(%rbp)
.align 8
	.quad	131
	.long	30
	.long	.Lu40D_srt-(.Lc3UR_info)+0
.Lc3UR_info:
.Lc3UR:
	movq 8(%rbp),%rax
	movq 24(%rbp),%r14
	movq %rbx,%rcx
	andl $7,%ecx
	cmpq $1,%rcx
	jne .Lc3Tq
.Lc3WA:
	movq 7(%rbx),%rax
	movq $.Lc3UX_info,(%rbp)
	movq %r14,%rbx
	movq %rax,24(%rbp)
	testb $7,%bl
	jne .Lc3UX
.Lc3UY:
	jmp *(%rbx)
.align 8
	.quad	131
	.long	30
	.long	.Lu40D_srt-(.Lc3UX_info)+0
.Lc3UX_info:
.Lc3UX:
	movq 8(%rbp),%rax
	movq 24(%rbp),%rcx
	movq %rbx,%rdx
	andl $7,%edx
	cmpq $1,%rdx
	jne .Lc3Tq
.Lc3WG:
	addq $48,%r12
	cmpq 856(%r13),%r12
	ja .Lc3WJ
.Lc3WI:
	movq 7(%rbx),%rax
	movq $.Ls3t9_info,-40(%r12)
	movq %rcx,-24(%r12)
	movq %rax,-16(%r12)
	leaq -40(%r12),%rax
	movq $base_DataziEither_Right_con_info,-8(%r12)
	movq %rax,(%r12)
	leaq -6(%r12),%rax
	movq %rax,%rbx
	addq $32,%rbp
	jmp *(%rbp)
.Lc3VN:
	movq $.Lc3Uo_info,(%rbp)
	movq %rax,%rbx
	testb $7,%bl
	jne .Lc3Uo
.Lc3Up:
	jmp *(%rbx)
.align 8
	.quad	131
	.long	30
	.long	.Lu40D_srt-(.Lc3Uo_info)+0
.Lc3Uo_info:
.Lc3Uo:
	movq 8(%rbp),%rax
	movq 24(%rbp),%r14
	movq %rbx,%rcx
	andl $7,%ecx
	cmpq $1,%rcx
	jne .Lc3Tq
.Lc3Wk:
	movq 7(%rbx),%rax
	movq $.Lc3Uu_info,(%rbp)
	movq %r14,%rbx
	movq %rax,24(%rbp)
	testb $7,%bl
	jne .Lc3Uu
.Lc3Uv:
	jmp *(%rbx)
.align 8
	.quad	131
	.long	30
	.long	.Lu40D_srt-(.Lc3Uu_info)+0
.Lc3Uu_info:
.Lc3Uu:
	movq 8(%rbp),%rax
	movq 24(%rbp),%rcx
	movq %rbx,%rdx
	andl $7,%edx
	cmpq $1,%rdx
	jne .Lc3Tq
.Lc3Wq:
	addq $48,%r12
	cmpq 856(%r13),%r12
	ja .Lc3Wt
.Lc3Ws:
	movq 7(%rbx),%rax
	movq $.Ls3t2_info,-40(%r12)
	movq %rcx,-24(%r12)
	movq %rax,-16(%r12)
	leaq -40(%r12),%rax
	movq $base_DataziEither_Right_con_info,-8(%r12)
	movq %rax,(%r12)
	leaq -6(%r12),%rax
	movq %rax,%rbx
	addq $32,%rbp
	jmp *(%rbp)
.align 8
	.quad	131
	.long	30
	.long	.Lu40D_srt-(.Lc3TV_info)+0
.Lc3TV_info:
.Lc3TV:
	movq 8(%rbp),%rax
	movq 24(%rbp),%r14
	movq %rbx,%rcx
	andl $7,%ecx
	cmpq $1,%rcx
	jne .Lc3Tq
.Lc3W4:
	movq 7(%rbx),%rax
	movq $.Lc3U1_info,(%rbp)
	movq %r14,%rbx
	movq %rax,24(%rbp)
	testb $7,%bl
	jne .Lc3U1
.Lc3U2:
	jmp *(%rbx)
.align 8
	.quad	131
	.long	30
	.long	.Lu40D_srt-(.Lc3U1_info)+0
.Lc3U1_info:
.Lc3U1:
	movq 8(%rbp),%rax
	movq 24(%rbp),%rcx
	movq %rbx,%rdx
	andl $7,%edx
	cmpq $1,%rdx
	jne .Lc3Tq
.Lc3Wa:
	addq $48,%r12
	cmpq 856(%r13),%r12
	ja .Lc3Wd
.Lc3Wc:
	movq 7(%rbx),%rax
	movq $.Ls3sV_info,-40(%r12)
	movq %rcx,-24(%r12)
	movq %rax,-16(%r12)
	leaq -40(%r12),%rax
	movq $base_DataziEither_Right_con_info,-8(%r12)
	movq %rax,(%r12)
	leaq -6(%r12),%rax
	movq %rax,%rbx
	addq $32,%rbp
	jmp *(%rbp)
.Lc3VS:
	jmp *-8(%r13)
.Lc3VX:
	movq $40,904(%r13)
	movq $.Lc3Tp_info,(%rbp)
	jmp stg_gc_noregs
.Lc3Wd:
	movq $48,904(%r13)
	jmp stg_gc_unpt_r1
.Lc3Wt:
	movq $48,904(%r13)
	jmp stg_gc_unpt_r1
.Lc3WJ:
	movq $48,904(%r13)
	jmp stg_gc_unpt_r1
.Lc3WZ:
	movq $48,904(%r13)
	jmp stg_gc_unpt_r1
	.size .Ls3tg_info, .-.Ls3tg_info
.section .text
.align 8
.align 8
	.quad	2
	.long	18
	.long	.Lr2W9_closure-(.Ls3sH_info)+0
.Ls3sH_info:
.Lc3Xe:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc3Xf
.Lc3Xg:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq 24(%rbx),%rbx
	movq %rbx,%rsi
	movq %rax,%r14
	addq $-16,%rbp
	jmp .Lr2W9_info
.Lc3Xf:
	jmp *-16(%r13)
	.size .Ls3sH_info, .-.Ls3sH_info
.section .text
.align 8
.align 8
	.quad	4294967301
	.quad	3
	.long	8
	.long	.Lr2W9_closure-(.Ls3th_info)+0
.Ls3th_info:
.Lc3Xh:
	leaq -24(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc3Xi
.Lc3Xj:
	addq $56,%r12
	cmpq 856(%r13),%r12
	ja .Lc3Xl
.Lc3Xk:
	movq 7(%rbx),%rax
	movq 15(%rbx),%rcx
	movq 23(%rbx),%rbx
	movq $.Ls3tg_info,-48(%r12)
	movq %r14,-40(%r12)
	movq %rax,-32(%r12)
	leaq -47(%r12),%rax
	movq $.Ls3sH_info,-24(%r12)
	movq %rcx,-8(%r12)
	movq %rbx,(%r12)
	leaq -24(%r12),%rbx
	movl $base_DataziEither_zdfMonadEither_closure,%r14d
	movq $stg_ap_pp_info,-24(%rbp)
	movq %rbx,-16(%rbp)
	movq %rax,-8(%rbp)
	addq $-24,%rbp
	jmp base_GHCziBase_zgzgze_info
.Lc3Xl:
	movq $56,904(%r13)
.Lc3Xi:
	jmp *-8(%r13)
	.size .Ls3th_info, .-.Ls3th_info
.section .text
.align 8
.align 8
	.quad	2
	.long	18
	.long	.Lr2W9_closure-(.Ls3sF_info)+0
.Ls3sF_info:
.Lc3Xq:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc3Xr
.Lc3Xs:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq 24(%rbx),%rbx
	movq %rbx,%rsi
	movq %rax,%r14
	addq $-16,%rbp
	jmp .Lr2W9_info
.Lc3Xr:
	jmp *-16(%r13)
	.size .Ls3sF_info, .-.Ls3sF_info
.section .text
.align 8
.align 8
	.quad	0
	.long	15
	.long	ghczmprim_GHCziCString_unpackCStringzh_closure-(.Ls3to_info)+0
.Ls3to_info:
.Lc3XK:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc3XL
.Lc3XM:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movl $c3XJ_str,%r14d
	movl $ghczmprim_GHCziCString_unpackCStringzh_closure,%ebx
	addq $-16,%rbp
	jmp stg_ap_n_fast
.Lc3XL:
	jmp *-16(%r13)
	.size .Ls3to_info, .-.Ls3to_info
.section .text
.align 8
.align 8
	.quad	3
	.long	15
	.long	0
.Ls3tr_info:
.Lc3Y0:
	leaq -40(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc3Y1
.Lc3Y2:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq 24(%rbx),%rcx
	movq 32(%rbx),%rbx
	movq $.Lc3XT_info,-40(%rbp)
	movq %rax,-32(%rbp)
	movq %rcx,-24(%rbp)
	addq $-40,%rbp
	testb $7,%bl
	jne .Lc3XT
.Lc3XU:
	jmp *(%rbx)
.align 8
	.quad	2
	.long	30
	.long	0
.Lc3XT_info:
.Lc3XT:
	movq 8(%rbp),%rax
	movq 16(%rbp),%rcx
	andl $7,%ebx
	cmpq $1,%rbx
	jne .Lc3XY
.Lc3XX:
	movq %rcx,%rbx
	andq $-8,%rbx
	addq $24,%rbp
	jmp *(%rbx)
.Lc3XY:
	movq %rax,%rbx
	andq $-8,%rbx
	addq $24,%rbp
	jmp *(%rbx)
.Lc3Y1:
	jmp *-16(%r13)
	.size .Ls3tr_info, .-.Ls3tr_info
.section .text
.align 8
.align 8
	.quad	4294967301
	.quad	3
	.long	8
	.long	.Lr2W9_closure-(.Ls3ts_info)+0
.Ls3ts_info:
.Lc3Yd:
	leaq -32(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc3Ye
.Lc3Yf:
	movq 7(%rbx),%rax
	movq 15(%rbx),%rcx
	movq 23(%rbx),%rbx
	movq $.Lc3XA_info,-32(%rbp)
	movq %rbx,%rdx
	movq %r14,%rbx
	movq %rdx,-24(%rbp)
	movq %rax,-16(%rbp)
	movq %rcx,-8(%rbp)
	addq $-32,%rbp
	testb $7,%bl
	jne .Lc3XA
.Lc3XB:
	jmp *(%rbx)
.align 8
	.quad	3
	.long	30
	.long	.Lr2W9_closure-(.Lc3XA_info)+0
.Lc3XA_info:
.Lc3XA:
	movq 8(%rbp),%rax
	movq 16(%rbp),%rcx
	movq 24(%rbp),%rdx
	movq %rbx,%rsi
	andl $7,%esi
	cmpq $2,%rsi
	je .Lc3Yb
.Lc3Ya:
	addq $32,%r12
	cmpq 856(%r13),%r12
	ja .Lc3Yj
.Lc3Yi:
	movq $.Ls3to_info,-24(%r12)
	leaq -24(%r12),%rax
	movq $base_DataziEither_Left_con_info,-8(%r12)
	movq %rax,(%r12)
	leaq -7(%r12),%rax
	movq %rax,%rbx
	addq $32,%rbp
	jmp *(%rbp)
.Lc3Yb:
	addq $40,%r12
	cmpq 856(%r13),%r12
	ja .Lc3Ym
.Lc3Yl:
	movq 6(%rbx),%rbx
	movq $.Ls3tr_info,-32(%r12)
	movq %rcx,-16(%r12)
	movq %rdx,-8(%r12)
	movq %rbx,(%r12)
	leaq -32(%r12),%rbx
	movq %rbx,%rsi
	movq %rax,%r14
	addq $32,%rbp
	jmp .Lr2W9_info
.Lc3Ye:
	jmp *-8(%r13)
.Lc3Yj:
	movq $32,904(%r13)
	jmp stg_gc_unpt_r1
.Lc3Ym:
	movq $40,904(%r13)
	jmp stg_gc_unpt_r1
	.size .Ls3ts_info, .-.Ls3ts_info
.section .text
.align 8
.align 8
	.quad	2
	.long	18
	.long	.Lr2W9_closure-(.Ls3tl_info)+0
.Ls3tl_info:
.Lc3Yr:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc3Ys
.Lc3Yt:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq 24(%rbx),%rbx
	movq %rbx,%rsi
	movq %rax,%r14
	addq $-16,%rbp
	jmp .Lr2W9_info
.Lc3Ys:
	jmp *-16(%r13)
	.size .Ls3tl_info, .-.Ls3tl_info
.section .text
.align 8
.align 8
	.quad	1
	.long	16
	.long	.Lr3qf_closure-(.Ls3tE_info)+0
.Ls3tE_info:
.Lc3YU:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc3YV
.Lc3YW:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq %rax,%r14
	movl $.Lr3qf_closure,%ebx
	addq $-16,%rbp
	jmp stg_ap_p_fast
.Lc3YV:
	jmp *-16(%r13)
	.size .Ls3tE_info, .-.Ls3tE_info
.section .text
.align 8
.align 8
	.quad	0
	.long	15
	.long	ghczmprim_GHCziCString_unpackCStringzh_closure-(.Ls3tD_info)+0
.Ls3tD_info:
.Lc3Z2:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc3Z3
.Lc3Z4:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movl $c3Z1_str,%r14d
	movl $ghczmprim_GHCziCString_unpackCStringzh_closure,%ebx
	addq $-16,%rbp
	jmp stg_ap_n_fast
.Lc3Z3:
	jmp *-16(%r13)
	.size .Ls3tD_info, .-.Ls3tD_info
.section .text
.align 8
.align 8
	.quad	1
	.long	16
	.long	.Lu40B_srt-(.Ls3tF_info)+0
.Ls3tF_info:
.Lc3Z5:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc3Z6
.Lc3Z7:
	addq $40,%r12
	cmpq 856(%r13),%r12
	ja .Lc3Z9
.Lc3Z8:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq $.Ls3tE_info,-32(%r12)
	movq %rax,-16(%r12)
	leaq -32(%r12),%rax
	movq $.Ls3tD_info,-8(%r12)
	leaq -8(%r12),%rbx
	movq %rax,%rsi
	movq %rbx,%r14
	movl $base_GHCziBase_zpzp_closure,%ebx
	addq $-16,%rbp
	jmp stg_ap_pp_fast
.Lc3Z9:
	movq $40,904(%r13)
.Lc3Z6:
	jmp *-16(%r13)
	.size .Ls3tF_info, .-.Ls3tF_info
.section .text
.align 8
.align 8
	.quad	4294967301
	.quad	2
	.long	11
	.long	.Lr2W9_closure-(.Ls3tL_info)+0
.Ls3tL_info:
.Lc3Ze:
	leaq -24(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc3Zf
.Lc3Zg:
	movq 7(%rbx),%rax
	movq 15(%rbx),%rbx
	movq $.Lc3YH_info,-24(%rbp)
	movq %rax,-16(%rbp)
	movq %r14,-8(%rbp)
	addq $-24,%rbp
	testb $7,%bl
	jne .Lc3YH
.Lc3YI:
	jmp *(%rbx)
.align 8
	.quad	2
	.long	30
	.long	.Lr2W9_closure-(.Lc3YH_info)+0
.Lc3YH_info:
.Lc3YH:
	movq 8(%rbp),%rax
	movq 16(%rbp),%r14
	movq %rbx,%rcx
	andl $7,%ecx
	cmpq $3,%rcx
	je .Lc3Zc
.Lc3Zb:
	addq $40,%r12
	cmpq 856(%r13),%r12
	ja .Lc3Zk
.Lc3Zj:
	movq $.Ls3tF_info,-32(%r12)
	movq %rax,-16(%r12)
	leaq -32(%r12),%rax
	movq $base_DataziEither_Left_con_info,-8(%r12)
	movq %rax,(%r12)
	leaq -7(%r12),%rax
	movq %rax,%rbx
	addq $24,%rbp
	jmp *(%rbp)
.Lc3Zc:
	addq $48,%r12
	cmpq 856(%r13),%r12
	ja .Lc3Zr
.Lc3Zq:
	movq 5(%rbx),%rax
	movq 13(%rbx),%rcx
	movq 21(%rbx),%rbx
	movq $ghczmprim_GHCziTuple_Z2T_con_info,-40(%r12)
	movq %rcx,-32(%r12)
	movq %r14,-24(%r12)
	leaq -39(%r12),%rcx
	movq $ghczmprim_GHCziTypes_ZC_con_info,-16(%r12)
	movq %rcx,-8(%r12)
	movq %rax,(%r12)
	leaq -14(%r12),%rax
	movq %rbx,%rsi
	movq %rax,%r14
	addq $24,%rbp
	jmp .Lr2W9_info
.Lc3Zf:
	jmp *-8(%r13)
.Lc3Zk:
	movq $40,904(%r13)
	jmp stg_gc_unpt_r1
.Lc3Zr:
	movq $48,904(%r13)
	jmp stg_gc_unpt_r1
	.size .Ls3tL_info, .-.Ls3tL_info
.section .text
.align 8
.align 8
	.quad	2
	.long	18
	.long	.Lr2W9_closure-(.Ls3tA_info)+0
.Ls3tA_info:
.Lc3Zw:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc3Zx
.Lc3Zy:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq 24(%rbx),%rbx
	movq %rbx,%rsi
	movq %rax,%r14
	addq $-16,%rbp
	jmp .Lr2W9_info
.Lc3Zx:
	jmp *-16(%r13)
	.size .Ls3tA_info, .-.Ls3tA_info
.section .text
.align 8
.align 8
	.quad	4294967301
	.quad	3
	.long	8
	.long	.Lr2W9_closure-(.Ls3tM_info)+0
.Ls3tM_info:
.Lc3Zz:
	leaq -24(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc3ZA
.Lc3ZB:
	addq $56,%r12
	cmpq 856(%r13),%r12
	ja .Lc3ZD
.Lc3ZC:
	movq 7(%rbx),%rax
	movq 15(%rbx),%rcx
	movq 23(%rbx),%rbx
	movq $.Ls3tL_info,-48(%r12)
	movq %rax,-40(%r12)
	movq %r14,-32(%r12)
	leaq -47(%r12),%rax
	movq $.Ls3tA_info,-24(%r12)
	movq %rcx,-8(%r12)
	movq %rbx,(%r12)
	leaq -24(%r12),%rbx
	movl $base_DataziEither_zdfMonadEither_closure,%r14d
	movq $stg_ap_pp_info,-24(%rbp)
	movq %rbx,-16(%rbp)
	movq %rax,-8(%rbp)
	addq $-24,%rbp
	jmp base_GHCziBase_zgzgze_info
.Lc3ZD:
	movq $56,904(%r13)
.Lc3ZA:
	jmp *-8(%r13)
	.size .Ls3tM_info, .-.Ls3tM_info
.section .text
.align 8
.align 8
	.quad	2
	.long	18
	.long	.Lr2W9_closure-(.Ls3ty_info)+0
.Ls3ty_info:
.Lc3ZI:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc3ZJ
.Lc3ZK:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq 24(%rbx),%rbx
	movq %rbx,%rsi
	movq %rax,%r14
	addq $-16,%rbp
	jmp .Lr2W9_info
.Lc3ZJ:
	jmp *-16(%r13)
	.size .Ls3ty_info, .-.Ls3ty_info
.section .text
.align 8
.align 8
	.quad	4
	.long	15
	.long	0
.Ls3tU_info:
.Lc3ZU:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc3ZV
.Lc3ZW:
	addq $80,%r12
	cmpq 856(%r13),%r12
	ja .Lc3ZY
.Lc3ZX:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movq 24(%rbx),%rcx
	movq 32(%rbx),%rdx
	movq 40(%rbx),%rbx
	leaq -71(%r12),%rsi
	leaq -46(%r12),%rdi
	leaq -21(%r12),%r8
	movq $ghczmprim_GHCziTuple_Z2T_con_info,-72(%r12)
	movq %rax,-64(%r12)
	movq %r8,-56(%r12)
	movq $ghczmprim_GHCziTypes_ZC_con_info,-48(%r12)
	movq %rsi,-40(%r12)
	movq %rcx,-32(%r12)
	movq $Main_Closure_con_info,-24(%r12)
	movq %rdi,-16(%r12)
	movq %rdx,-8(%r12)
	movq %rbx,(%r12)
	movq %rdi,%rbx
	addq $-16,%rbp
	jmp *(%rbp)
.Lc3ZY:
	movq $80,904(%r13)
.Lc3ZV:
	jmp *-16(%r13)
	.size .Ls3tU_info, .-.Ls3tU_info
.section .text
.align 8
.align 8
	.quad	8589934607
	.quad	6
	.long	14
	.long	0
.Lr2W9_info:
.Lc408:
	leaq -24(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc409
.Lc40a:
	movq $.Lc3So_info,-16(%rbp)
	movq %rsi,%rbx
	movq %r14,-8(%rbp)
	addq $-16,%rbp
	testb $7,%bl
	jne .Lc3So
.Lc3Sp:
	jmp *(%rbx)
.align 8
	.quad	1
	.long	30
	.long	.Lr2W9_closure-(.Lc3So_info)+0
.Lc3So_info:
.Lc3So:
	movq 8(%rbp),%r14
	movq %rbx,%rax
	andl $7,%eax
	jmp *.Ln42v(,%rax,8)
.Lc400:
	addq $40,%r12
	cmpq 856(%r13),%r12
	ja .Lc40e
.Lc40d:
	movq 7(%rbx),%rax
	movq $.Ls3su_info,-32(%r12)
	movq %rax,-16(%r12)
	leaq -32(%r12),%rax
	movq $base_DataziEither_Right_con_info,-8(%r12)
	movq %rax,(%r12)
	leaq -6(%r12),%rax
	movq %rax,%rbx
	addq $16,%rbp
	jmp *(%rbp)
.Lc401:
	addq $88,%r12
	cmpq 856(%r13),%r12
	ja .Lc40i
.Lc40h:
	movq 6(%rbx),%rax
	movq $.Ls3sB_info,-80(%r12)
	movq %rax,-64(%r12)
	movq %r14,-56(%r12)
	leaq -80(%r12),%rbx
	movq $.Ls3sA_info,-48(%r12)
	leaq -47(%r12),%rcx
	movq $.Ls3sx_info,-32(%r12)
	movq %rax,-16(%r12)
	leaq -32(%r12),%rax
	movq $base_DataziEither_Left_con_info,-8(%r12)
	movq %rax,(%r12)
	leaq -7(%r12),%rax
	movq %rbx,%rdi
	movq %rcx,%rsi
	movq %rax,%r14
	movl $base_DataziMaybe_maybe_closure,%ebx
	addq $16,%rbp
	jmp stg_ap_ppp_fast
.Lc402:
	addq $64,%r12
	cmpq 856(%r13),%r12
	ja .Lc40l
.Lc40k:
	movq 5(%rbx),%rax
	movq 13(%rbx),%rcx
	movq 21(%rbx),%rbx
	movq $.Ls3th_info,-56(%r12)
	movq %rax,-48(%r12)
	movq %r14,-40(%r12)
	movq %rbx,-32(%r12)
	leaq -55(%r12),%rax
	movq $.Ls3sF_info,-24(%r12)
	movq %r14,-8(%r12)
	movq %rcx,(%r12)
	leaq -24(%r12),%rbx
	movl $base_DataziEither_zdfMonadEither_closure,%r14d
	movq $stg_ap_pp_info,-8(%rbp)
	movq %rbx,(%rbp)
	movq %rax,8(%rbp)
	addq $-8,%rbp
	jmp base_GHCziBase_zgzgze_info
.Lc403:
	addq $64,%r12
	cmpq 856(%r13),%r12
	ja .Lc40o
.Lc40n:
	movq 4(%rbx),%rax
	movq 12(%rbx),%rcx
	movq 20(%rbx),%rbx
	movq $.Ls3ts_info,-56(%r12)
	movq %rcx,-48(%r12)
	movq %rbx,-40(%r12)
	movq %r14,-32(%r12)
	leaq -55(%r12),%rbx
	movq $.Ls3tl_info,-24(%r12)
	movq %r14,-8(%r12)
	movq %rax,(%r12)
	leaq -24(%r12),%rax
	movl $base_DataziEither_zdfMonadEither_closure,%r14d
	movq $stg_ap_pp_info,-8(%rbp)
	movq %rax,(%rbp)
	movq %rbx,8(%rbp)
	addq $-8,%rbp
	jmp base_GHCziBase_zgzgze_info
.Lc404:
	addq $48,%r12
	cmpq 856(%r13),%r12
	ja .Lc40u
.Lc40t:
	movq 3(%rbx),%rax
	movq 11(%rbx),%rbx
	movq $Main_Closure_con_info,-40(%r12)
	movq %r14,-32(%r12)
	movq %rax,-24(%r12)
	movq %rbx,-16(%r12)
	leaq -37(%r12),%rax
	movq $base_DataziEither_Right_con_info,-8(%r12)
	movq %rax,(%r12)
	leaq -6(%r12),%rax
	movq %rax,%rbx
	addq $16,%rbp
	jmp *(%rbp)
.Lc405:
	addq $64,%r12
	cmpq 856(%r13),%r12
	ja .Lc40x
.Lc40w:
	movq 2(%rbx),%rax
	movq 10(%rbx),%rbx
	movq $.Ls3tM_info,-56(%r12)
	movq %rax,-48(%r12)
	movq %r14,-40(%r12)
	movq %rbx,-32(%r12)
	leaq -55(%r12),%rbx
	movq $.Ls3ty_info,-24(%r12)
	movq %r14,-8(%r12)
	movq %rax,(%r12)
	leaq -24(%r12),%rax
	movl $base_DataziEither_zdfMonadEither_closure,%r14d
	movq $stg_ap_pp_info,-8(%rbp)
	movq %rax,(%rbp)
	movq %rbx,8(%rbp)
	addq $-8,%rbp
	jmp base_GHCziBase_zgzgze_info
.Lc406:
	addq $48,%r12
	cmpq 856(%r13),%r12
	ja .Lc40A
.Lc40z:
	movq 1(%rbx),%rax
	movq 9(%rbx),%rcx
	movq 17(%rbx),%rdx
	movq 25(%rbx),%rbx
	movq $.Ls3tU_info,-40(%r12)
	movq %rax,-24(%r12)
	movq %r14,-16(%r12)
	movq %rcx,-8(%r12)
	movq %rdx,(%r12)
	leaq -40(%r12),%rax
	movq %rbx,%rsi
	movq %rax,%r14
	addq $16,%rbp
	jmp .Lr2W9_info
.Lc409:
	movl $.Lr2W9_closure,%ebx
	jmp *-8(%r13)
.Lc40e:
	movq $40,904(%r13)
	jmp stg_gc_unpt_r1
.Lc40i:
	movq $88,904(%r13)
	jmp stg_gc_unpt_r1
.Lc40l:
	movq $64,904(%r13)
	jmp stg_gc_unpt_r1
.Lc40o:
	movq $64,904(%r13)
	jmp stg_gc_unpt_r1
.Lc40u:
	movq $48,904(%r13)
	jmp stg_gc_unpt_r1
.Lc40x:
	movq $64,904(%r13)
	jmp stg_gc_unpt_r1
.Lc40A:
	movq $48,904(%r13)
	jmp stg_gc_unpt_r1
	.size .Lr2W9_info, .-.Lr2W9_info
.section .rodata
.align 8
.align 1
.Ln42v:
	.quad	0
	.quad	.Lc400
	.quad	.Lc401
	.quad	.Lc402
	.quad	.Lc403
	.quad	.Lc404
	.quad	.Lc405
	.quad	.Lc406
.section .data
.align 8
.align 1
.Lr2W9_closure:
	.quad	.Lr2W9_info
	.quad	base_DataziMaybe_maybe_closure
	.quad	base_DataziEither_zdfMonadEither_closure
	.quad	.Lu40B_srt
	.quad	.Lu40F_srt
	.quad	.Lu40G_srt
	.quad	.Lu40H_srt
	.quad	0
.section .data
.align 8
.align 1
.Lu45c_srt:
	.quad	stg_SRT_3_info
	.quad	base_GHCziBase_zi_closure
	.quad	.Lr2W9_closure
	.quad	.Lr2Wc_closure
	.quad	0
.section .data
.align 8
.align 1
.Lu45d_srt:
	.quad	stg_SRT_2_info
	.quad	base_SystemziIO_putStrLn_closure
	.quad	.Lu45c_srt
	.quad	0
.section .rodata.str,"aMS",@progbits,1
.align 1
.align 1
c42G_str:
	.string "x"
.section .rodata.str,"aMS",@progbits,1
.align 1
.align 1
c42P_str:
	.string "x"
.section .rodata.str,"aMS",@progbits,1
.align 1
.align 1
c42Z_str:
	.string "x"
.section .rodata.str,"aMS",@progbits,1
.align 1
.align 1
c43j_str:
	.string "n"
.section .rodata.str,"aMS",@progbits,1
.align 1
.align 1
c43t_str:
	.string "fib"
.section .rodata.str,"aMS",@progbits,1
.align 1
.align 1
c43J_str:
	.string "fib"
.section .rodata.str,"aMS",@progbits,1
.align 1
.align 1
c448_str:
	.string "n"
.section .rodata.str,"aMS",@progbits,1
.align 1
.align 1
c44i_str:
	.string "n"
.section .rodata.str,"aMS",@progbits,1
.align 1
.align 1
c44t_str:
	.string "n"
.section .rodata.str,"aMS",@progbits,1
.align 1
.align 1
c44B_str:
	.string "fib"
.section .text
.align 8
.align 8
	.quad	0
	.long	15
	.long	ghczmprim_GHCziCString_unpackCStringzh_closure-(.Ls3uJ_info)+0
.Ls3uJ_info:
.Lc42H:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc42I
.Lc42J:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movl $c42G_str,%r14d
	movl $ghczmprim_GHCziCString_unpackCStringzh_closure,%ebx
	addq $-16,%rbp
	jmp stg_ap_n_fast
.Lc42I:
	jmp *-16(%r13)
	.size .Ls3uJ_info, .-.Ls3uJ_info
.section .text
.align 8
.align 8
	.quad	0
	.long	15
	.long	ghczmprim_GHCziCString_unpackCStringzh_closure-(.Ls3uI_info)+0
.Ls3uI_info:
.Lc42Q:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc42R
.Lc42S:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movl $c42P_str,%r14d
	movl $ghczmprim_GHCziCString_unpackCStringzh_closure,%ebx
	addq $-16,%rbp
	jmp stg_ap_n_fast
.Lc42R:
	jmp *-16(%r13)
	.size .Ls3uI_info, .-.Ls3uI_info
.section .text
.align 8
.align 8
	.quad	0
	.long	15
	.long	ghczmprim_GHCziCString_unpackCStringzh_closure-(.Ls3uG_info)+0
.Ls3uG_info:
.Lc430:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc431
.Lc432:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movl $c42Z_str,%r14d
	movl $ghczmprim_GHCziCString_unpackCStringzh_closure,%ebx
	addq $-16,%rbp
	jmp stg_ap_n_fast
.Lc431:
	jmp *-16(%r13)
	.size .Ls3uG_info, .-.Ls3uG_info
.section .text
.align 8
.align 8
	.quad	0
	.long	15
	.long	ghczmprim_GHCziCString_unpackCStringzh_closure-(.Ls3ud_info)+0
.Ls3ud_info:
.Lc43k:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc43l
.Lc43m:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movl $c43j_str,%r14d
	movl $ghczmprim_GHCziCString_unpackCStringzh_closure,%ebx
	addq $-16,%rbp
	jmp stg_ap_n_fast
.Lc43l:
	jmp *-16(%r13)
	.size .Ls3ud_info, .-.Ls3ud_info
.section .text
.align 8
.align 8
	.quad	0
	.long	15
	.long	ghczmprim_GHCziCString_unpackCStringzh_closure-(.Ls3ub_info)+0
.Ls3ub_info:
.Lc43u:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc43v
.Lc43w:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movl $c43t_str,%r14d
	movl $ghczmprim_GHCziCString_unpackCStringzh_closure,%ebx
	addq $-16,%rbp
	jmp stg_ap_n_fast
.Lc43v:
	jmp *-16(%r13)
	.size .Ls3ub_info, .-.Ls3ub_info
.section .text
.align 8
.align 8
	.quad	4294967301
	.quad	4294967296
	.long	10
	.long	ghczmprim_GHCziCString_unpackCStringzh_closure-(.Ls3u9_info)+0
.Ls3u9_info:
.Lc43z:
.Lc43B:
	addq $136,%r12
	cmpq 856(%r13),%r12
	ja .Lc43D
.Lc43C:
	movq $Main_Number_con_info,-128(%r12)
	movq %r14,-120(%r12)
	leaq -127(%r12),%rax
	movq $.Ls3ud_info,-112(%r12)
	leaq -112(%r12),%rbx
	movq $Main_Variable_con_info,-96(%r12)
	movq %rbx,-88(%r12)
	leaq -94(%r12),%rbx
	movq $Main_Binary_con_info,-80(%r12)
	movq $Main_Subtract_closure+2,-72(%r12)
	movq %rbx,-64(%r12)
	movq %rax,-56(%r12)
	leaq -77(%r12),%rax
	movq $.Ls3ub_info,-48(%r12)
	leaq -48(%r12),%rbx
	movq $Main_Variable_con_info,-32(%r12)
	movq %rbx,-24(%r12)
	leaq -30(%r12),%rbx
	movq $Main_Apply_con_info,-16(%r12)
	movq %rbx,-8(%r12)
	movq %rax,(%r12)
	leaq -10(%r12),%rax
	movq %rax,%rbx
	jmp *(%rbp)
.Lc43D:
	movq $136,904(%r13)
.Lc43A:
	jmp *-8(%r13)
	.size .Ls3u9_info, .-.Ls3u9_info
.section .text
.align 8
.align 8
	.quad	0
	.long	15
	.long	ghczmprim_GHCziCString_unpackCStringzh_closure-(.Ls3uw_info)+0
.Ls3uw_info:
.Lc43K:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc43L
.Lc43M:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movl $c43J_str,%r14d
	movl $ghczmprim_GHCziCString_unpackCStringzh_closure,%ebx
	addq $-16,%rbp
	jmp stg_ap_n_fast
.Lc43L:
	jmp *-16(%r13)
	.size .Ls3uw_info, .-.Ls3uw_info
.section .text
.align 8
.align 8
	.quad	1
	.long	16
	.long	ghczmprim_GHCziCString_unpackCStringzh_closure-(.Ls3ut_info)+0
.Ls3ut_info:
.Lc43T:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc43U
.Lc43V:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movl $stg_INTLIKE_closure+289,%r14d
	movq %rax,%rbx
	addq $-16,%rbp
	jmp .Ls3u9_info
.Lc43U:
	jmp *-16(%r13)
	.size .Ls3ut_info, .-.Ls3ut_info
.section .text
.align 8
.align 8
	.quad	1
	.long	16
	.long	ghczmprim_GHCziCString_unpackCStringzh_closure-(.Ls3ur_info)+0
.Ls3ur_info:
.Lc440:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc441
.Lc442:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq 16(%rbx),%rax
	movl $stg_INTLIKE_closure+273,%r14d
	movq %rax,%rbx
	addq $-16,%rbp
	jmp .Ls3u9_info
.Lc441:
	jmp *-16(%r13)
	.size .Ls3ur_info, .-.Ls3ur_info
.section .text
.align 8
.align 8
	.quad	0
	.long	15
	.long	ghczmprim_GHCziCString_unpackCStringzh_closure-(.Ls3uo_info)+0
.Ls3uo_info:
.Lc449:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc44a
.Lc44b:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movl $c448_str,%r14d
	movl $ghczmprim_GHCziCString_unpackCStringzh_closure,%ebx
	addq $-16,%rbp
	jmp stg_ap_n_fast
.Lc44a:
	jmp *-16(%r13)
	.size .Ls3uo_info, .-.Ls3uo_info
.section .text
.align 8
.align 8
	.quad	0
	.long	15
	.long	ghczmprim_GHCziCString_unpackCStringzh_closure-(.Ls3uj_info)+0
.Ls3uj_info:
.Lc44j:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc44k
.Lc44l:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movl $c44i_str,%r14d
	movl $ghczmprim_GHCziCString_unpackCStringzh_closure,%ebx
	addq $-16,%rbp
	jmp stg_ap_n_fast
.Lc44k:
	jmp *-16(%r13)
	.size .Ls3uj_info, .-.Ls3uj_info
.section .text
.align 8
.align 8
	.quad	0
	.long	15
	.long	ghczmprim_GHCziCString_unpackCStringzh_closure-(.Ls3ui_info)+0
.Ls3ui_info:
.Lc44u:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc44v
.Lc44w:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movl $c44t_str,%r14d
	movl $ghczmprim_GHCziCString_unpackCStringzh_closure,%ebx
	addq $-16,%rbp
	jmp stg_ap_n_fast
.Lc44v:
	jmp *-16(%r13)
	.size .Ls3ui_info, .-.Ls3ui_info
.section .text
.align 8
.align 8
	.quad	0
	.long	15
	.long	ghczmprim_GHCziCString_unpackCStringzh_closure-(.Ls3uh_info)+0
.Ls3uh_info:
.Lc44C:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc44D
.Lc44E:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movl $c44B_str,%r14d
	movl $ghczmprim_GHCziCString_unpackCStringzh_closure,%ebx
	addq $-16,%rbp
	jmp stg_ap_n_fast
.Lc44D:
	jmp *-16(%r13)
	.size .Ls3uh_info, .-.Ls3uh_info
.section .text
.align 8
.align 8
	.quad	4294967301
	.quad	4294967296
	.long	10
	.long	.Lr2W9_closure-(.Ls3u6_info)+0
.Ls3u6_info:
.Lc44U:
.Lc44W:
	movq %r14,%rsi
	movl $ghczmprim_GHCziTypes_ZMZN_closure+1,%r14d
	jmp .Lr2W9_info
	.size .Ls3u6_info, .-.Ls3u6_info
.section .text
.align 8
.align 8
	.quad	0
	.long	15
	.long	.Lu45c_srt-(.Ls3u7_info)+0
.Ls3u7_info:
.Lc44X:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc44Y
.Lc44Z:
	addq $16,%r12
	cmpq 856(%r13),%r12
	ja .Lc451
.Lc450:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq $.Ls3u6_info,-8(%r12)
	leaq -7(%r12),%rax
	movq %rax,%rsi
	movl $.Lr2Wc_closure+1,%r14d
	movl $base_GHCziBase_zi_closure,%ebx
	addq $-16,%rbp
	jmp stg_ap_pp_fast
.Lc451:
	movq $16,904(%r13)
.Lc44Y:
	jmp *-16(%r13)
	.size .Ls3u7_info, .-.Ls3u7_info
.section .text
.align 8
.align 8
	.quad	0
	.long	15
	.long	.Lu45d_srt-(.Ls3u8_info)+0
.Ls3u8_info:
.Lc452:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc453
.Lc454:
	addq $16,%r12
	cmpq 856(%r13),%r12
	ja .Lc456
.Lc455:
	movq $stg_upd_frame_info,-16(%rbp)
	movq %rbx,-8(%rbp)
	movq $.Ls3u7_info,-8(%r12)
	leaq -8(%r12),%rax
	movq %rax,%rsi
	movl $base_SystemziIO_putStrLn_closure,%r14d
	movl $base_GHCziBase_zi_closure,%ebx
	addq $-16,%rbp
	jmp stg_ap_pp_fast
.Lc456:
	movq $16,904(%r13)
.Lc453:
	jmp *-16(%r13)
	.size .Ls3u8_info, .-.Ls3u8_info
.section .text
.align 8
.align 8
	.quad	4294967301
	.quad	4
	.long	14
	.long	0
.Ls3uQ_info:
.Lc457:
.Lc459:
	addq $656,%r12
	cmpq 856(%r13),%r12
	ja .Lc45b
.Lc45a:
	movq $.Ls3uJ_info,-648(%r12)
	leaq -648(%r12),%rax
	movq $Main_Variable_con_info,-632(%r12)
	movq %rax,-624(%r12)
	leaq -630(%r12),%rax
	movq $.Ls3uI_info,-616(%r12)
	leaq -616(%r12),%rbx
	movq $Main_Lambda_con_info,-600(%r12)
	movq %rbx,-592(%r12)
	movq %rax,-584(%r12)
	leaq -595(%r12),%rax
	movq $ghczmprim_GHCziTypes_ZC_con_info,-576(%r12)
	movq %rax,-568(%r12)
	movq $ghczmprim_GHCziTypes_ZMZN_closure+1,-560(%r12)
	leaq -574(%r12),%rax
	movq $.Ls3uG_info,-552(%r12)
	leaq -552(%r12),%rbx
	movq $Main_Variable_con_info,-536(%r12)
	movq %rbx,-528(%r12)
	leaq -534(%r12),%rbx
	movq $ghczmprim_GHCziTypes_ZC_con_info,-520(%r12)
	movq %rbx,-512(%r12)
	movq %rax,-504(%r12)
	leaq -518(%r12),%rax
	movq $Main_Number_con_info,-496(%r12)
	movq $stg_INTLIKE_closure+289,-488(%r12)
	leaq -495(%r12),%rbx
	movq $Main_Number_con_info,-480(%r12)
	movq $stg_INTLIKE_closure+273,-472(%r12)
	leaq -479(%r12),%rcx
	movq $Main_Apply_con_info,-464(%r12)
	movq %rcx,-456(%r12)
	movq %rbx,-448(%r12)
	leaq -458(%r12),%rbx
	movq $ghczmprim_GHCziTypes_ZC_con_info,-440(%r12)
	movq %rbx,-432(%r12)
	movq %rax,-424(%r12)
	leaq -438(%r12),%rax
	movq $.Ls3u9_info,-416(%r12)
	leaq -415(%r12),%rbx
	movq $Main_Number_con_info,-400(%r12)
	movq %r14,-392(%r12)
	leaq -399(%r12),%rcx
	movq $.Ls3uw_info,-384(%r12)
	leaq -384(%r12),%rdx
	movq $Main_Variable_con_info,-368(%r12)
	movq %rdx,-360(%r12)
	leaq -366(%r12),%rdx
	movq $Main_Apply_con_info,-352(%r12)
	movq %rdx,-344(%r12)
	movq %rcx,-336(%r12)
	leaq -346(%r12),%rcx
	movq $.Ls3ut_info,-328(%r12)
	movq %rbx,-312(%r12)
	leaq -328(%r12),%rdx
	movq $.Ls3ur_info,-304(%r12)
	movq %rbx,-288(%r12)
	leaq -304(%r12),%rbx
	movq $Main_Binary_con_info,-280(%r12)
	movq $Main_Add_closure+1,-272(%r12)
	movq %rbx,-264(%r12)
	movq %rdx,-256(%r12)
	leaq -277(%r12),%rbx
	movq $.Ls3uo_info,-248(%r12)
	leaq -248(%r12),%rdx
	movq $Main_Variable_con_info,-232(%r12)
	movq %rdx,-224(%r12)
	leaq -230(%r12),%rdx
	movq $Main_Number_con_info,-216(%r12)
	movq $stg_INTLIKE_closure+289,-208(%r12)
	leaq -215(%r12),%rsi
	movq $.Ls3uj_info,-200(%r12)
	leaq -200(%r12),%rdi
	movq $Main_Variable_con_info,-184(%r12)
	movq %rdi,-176(%r12)
	leaq -182(%r12),%rdi
	movq $Main_Binary_con_info,-168(%r12)
	movq $Main_Less_closure+4,-160(%r12)
	movq %rdi,-152(%r12)
	movq %rsi,-144(%r12)
	leaq -165(%r12),%rsi
	movq $Main_If_con_info,-136(%r12)
	movq %rsi,-128(%r12)
	movq %rdx,-120(%r12)
	movq %rbx,-112(%r12)
	leaq -132(%r12),%rbx
	movq $.Ls3ui_info,-104(%r12)
	leaq -104(%r12),%rdx
	movq $.Ls3uh_info,-88(%r12)
	leaq -88(%r12),%rsi
	movq $Main_LetRec_con_info,-72(%r12)
	movq %rsi,-64(%r12)
	movq %rdx,-56(%r12)
	movq %rbx,-48(%r12)
	movq %rcx,-40(%r12)
	leaq -65(%r12),%rbx
	movq $ghczmprim_GHCziTypes_ZC_con_info,-32(%r12)
	movq %rbx,-24(%r12)
	movq %rax,-16(%r12)
	leaq -30(%r12),%rax
	movq $.Ls3u8_info,-8(%r12)
	leaq -8(%r12),%rbx
	movq %rax,%r8
	movq %rbx,%rdi
	movl $base_GHCziBase_zdfMonadIO_closure,%esi
	movl $base_DataziFoldable_zdfFoldableZMZN_closure,%r14d
	movl $base_DataziFoldable_mapMzu_closure,%ebx
	jmp stg_ap_pppp_fast
.Lc45b:
	movq $656,904(%r13)
.Lc458:
	movl $.Ls3uQ_closure,%ebx
	jmp *-8(%r13)
	.size .Ls3uQ_info, .-.Ls3uQ_info
.section .data
.align 8
.align 1
.Ls3uQ_closure:
	.quad	.Ls3uQ_info
	.quad	base_DataziFoldable_mapMzu_closure
	.quad	base_GHCziBase_zdfMonadIO_closure
	.quad	base_DataziFoldable_zdfFoldableZMZN_closure
	.quad	.Lu45d_srt
	.quad	0
.section .data
.align 8
.align 1
.Lu46m_srt:
	.quad	stg_SRT_2_info
	.quad	.Ls3u4_closure
	.quad	.Ls3uQ_closure
	.quad	0
.section .text
.align 8
.align 8
	.quad	0
	.long	21
	.long	.Lu46m_srt-(Main_main_info)+0
.globl Main_main_info
.type Main_main_info, @function
Main_main_info:
.Lc46j:
	leaq -40(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc46k
.Lc46l:
	subq $8,%rsp
	movq %r13,%rax
	movq %rbx,%rsi
	movq %rax,%rdi
	xorl %eax,%eax
	call newCAF
	addq $8,%rsp
	testq %rax,%rax
	je .Lc46i
.Lc46h:
	movq $stg_bh_upd_frame_info,-16(%rbp)
	movq %rax,-8(%rbp)
	movl $base_GHCziBase_zdfMonadIO_closure,%r14d
	movq $stg_ap_pp_info,-40(%rbp)
	movq $.Ls3u4_closure,-32(%rbp)
	movq $.Ls3uQ_closure+1,-24(%rbp)
	addq $-40,%rbp
	jmp base_GHCziBase_zgzgze_info
.Lc46i:
	jmp *(%rbx)
.Lc46k:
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
.Lu46C_srt:
	.quad	stg_SRT_2_info
	.quad	base_GHCziTopHandler_runMainIO_closure
	.quad	Main_main_closure
	.quad	0
.section .text
.align 8
.align 8
	.quad	0
	.long	21
	.long	.Lu46C_srt-(ZCMain_main_info)+0
.globl ZCMain_main_info
.type ZCMain_main_info, @function
ZCMain_main_info:
.Lc46z:
	leaq -16(%rbp),%rax
	cmpq %r15,%rax
	jb .Lc46A
.Lc46B:
	subq $8,%rsp
	movq %r13,%rax
	movq %rbx,%rsi
	movq %rax,%rdi
	xorl %eax,%eax
	call newCAF
	addq $8,%rsp
	testq %rax,%rax
	je .Lc46y
.Lc46x:
	movq $stg_bh_upd_frame_info,-16(%rbp)
	movq %rax,-8(%rbp)
	movl $Main_main_closure,%r14d
	movl $base_GHCziTopHandler_runMainIO_closure,%ebx
	addq $-16,%rbp
	jmp stg_ap_p_fast
.Lc46y:
	jmp *(%rbx)
.Lc46A:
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
i46K_str:
	.string "main:Main.IntValue"
.section .text
.align 8
.align 8
	.long	i46K_str-(Main_IntValue_con_info)+0
	.long	0
	.quad	1
	.long	2
	.long	0
.globl Main_IntValue_con_info
.type Main_IntValue_con_info, @object
Main_IntValue_con_info:
.Lc46J:
	incq %rbx
	jmp *(%rbp)
	.size Main_IntValue_con_info, .-Main_IntValue_con_info
.section .rodata.str,"aMS",@progbits,1
.align 1
.align 1
i46P_str:
	.string "main:Main.BoolValue"
.section .text
.align 8
.align 8
	.long	i46P_str-(Main_BoolValue_con_info)+0
	.long	0
	.quad	1
	.long	2
	.long	1
.globl Main_BoolValue_con_info
.type Main_BoolValue_con_info, @object
Main_BoolValue_con_info:
.Lc46O:
	addq $2,%rbx
	jmp *(%rbp)
	.size Main_BoolValue_con_info, .-Main_BoolValue_con_info
.section .rodata.str,"aMS",@progbits,1
.align 1
.align 1
i46U_str:
	.string "main:Main.Closure"
.section .text
.align 8
.align 8
	.long	i46U_str-(Main_Closure_con_info)+0
	.long	0
	.quad	3
	.long	1
	.long	2
.globl Main_Closure_con_info
.type Main_Closure_con_info, @object
Main_Closure_con_info:
.Lc46T:
	addq $3,%rbx
	jmp *(%rbp)
	.size Main_Closure_con_info, .-Main_Closure_con_info
.section .rodata.str,"aMS",@progbits,1
.align 1
.align 1
i46Z_str:
	.string "main:Main.Number"
.section .text
.align 8
.align 8
	.long	i46Z_str-(Main_Number_con_info)+0
	.long	0
	.quad	1
	.long	2
	.long	0
.globl Main_Number_con_info
.type Main_Number_con_info, @object
Main_Number_con_info:
.Lc46Y:
	incq %rbx
	jmp *(%rbp)
	.size Main_Number_con_info, .-Main_Number_con_info
.section .rodata.str,"aMS",@progbits,1
.align 1
.align 1
i474_str:
	.string "main:Main.Variable"
.section .text
.align 8
.align 8
	.long	i474_str-(Main_Variable_con_info)+0
	.long	0
	.quad	1
	.long	2
	.long	1
.globl Main_Variable_con_info
.type Main_Variable_con_info, @object
Main_Variable_con_info:
.Lc473:
	addq $2,%rbx
	jmp *(%rbp)
	.size Main_Variable_con_info, .-Main_Variable_con_info
.section .rodata.str,"aMS",@progbits,1
.align 1
.align 1
i479_str:
	.string "main:Main.Binary"
.section .text
.align 8
.align 8
	.long	i479_str-(Main_Binary_con_info)+0
	.long	0
	.quad	3
	.long	1
	.long	2
.globl Main_Binary_con_info
.type Main_Binary_con_info, @object
Main_Binary_con_info:
.Lc478:
	addq $3,%rbx
	jmp *(%rbp)
	.size Main_Binary_con_info, .-Main_Binary_con_info
.section .rodata.str,"aMS",@progbits,1
.align 1
.align 1
i47e_str:
	.string "main:Main.If"
.section .text
.align 8
.align 8
	.long	i47e_str-(Main_If_con_info)+0
	.long	0
	.quad	3
	.long	1
	.long	3
.globl Main_If_con_info
.type Main_If_con_info, @object
Main_If_con_info:
.Lc47d:
	addq $4,%rbx
	jmp *(%rbp)
	.size Main_If_con_info, .-Main_If_con_info
.section .rodata.str,"aMS",@progbits,1
.align 1
.align 1
i47j_str:
	.string "main:Main.Lambda"
.section .text
.align 8
.align 8
	.long	i47j_str-(Main_Lambda_con_info)+0
	.long	0
	.quad	2
	.long	4
	.long	4
.globl Main_Lambda_con_info
.type Main_Lambda_con_info, @object
Main_Lambda_con_info:
.Lc47i:
	addq $5,%rbx
	jmp *(%rbp)
	.size Main_Lambda_con_info, .-Main_Lambda_con_info
.section .rodata.str,"aMS",@progbits,1
.align 1
.align 1
i47o_str:
	.string "main:Main.Apply"
.section .text
.align 8
.align 8
	.long	i47o_str-(Main_Apply_con_info)+0
	.long	0
	.quad	2
	.long	4
	.long	5
.globl Main_Apply_con_info
.type Main_Apply_con_info, @object
Main_Apply_con_info:
.Lc47n:
	addq $6,%rbx
	jmp *(%rbp)
	.size Main_Apply_con_info, .-Main_Apply_con_info
.section .rodata.str,"aMS",@progbits,1
.align 1
.align 1
i47t_str:
	.string "main:Main.LetRec"
.section .text
.align 8
.align 8
	.long	i47t_str-(Main_LetRec_con_info)+0
	.long	0
	.quad	4
	.long	1
	.long	6
.globl Main_LetRec_con_info
.type Main_LetRec_con_info, @object
Main_LetRec_con_info:
.Lc47s:
	addq $7,%rbx
	jmp *(%rbp)
	.size Main_LetRec_con_info, .-Main_LetRec_con_info
.section .data.rel.ro
.align 8
.align 1
.globl Main_Operator_closure_tbl
.type Main_Operator_closure_tbl, @object
Main_Operator_closure_tbl:
	.quad	Main_Add_closure+1
	.quad	Main_Subtract_closure+2
	.quad	Main_Multiply_closure+3
	.quad	Main_Less_closure+4
.section .rodata.str,"aMS",@progbits,1
.align 1
.align 1
i47z_str:
	.string "main:Main.Add"
.section .text
.align 8
.align 8
	.long	i47z_str-(Main_Add_con_info)+0
	.long	0
	.quad	4294967296
	.long	3
	.long	0
.globl Main_Add_con_info
.type Main_Add_con_info, @object
Main_Add_con_info:
.Lc47y:
	incq %rbx
	jmp *(%rbp)
	.size Main_Add_con_info, .-Main_Add_con_info
.section .rodata.str,"aMS",@progbits,1
.align 1
.align 1
i47E_str:
	.string "main:Main.Subtract"
.section .text
.align 8
.align 8
	.long	i47E_str-(Main_Subtract_con_info)+0
	.long	0
	.quad	4294967296
	.long	3
	.long	1
.globl Main_Subtract_con_info
.type Main_Subtract_con_info, @object
Main_Subtract_con_info:
.Lc47D:
	addq $2,%rbx
	jmp *(%rbp)
	.size Main_Subtract_con_info, .-Main_Subtract_con_info
.section .rodata.str,"aMS",@progbits,1
.align 1
.align 1
i47J_str:
	.string "main:Main.Multiply"
.section .text
.align 8
.align 8
	.long	i47J_str-(Main_Multiply_con_info)+0
	.long	0
	.quad	4294967296
	.long	3
	.long	2
.globl Main_Multiply_con_info
.type Main_Multiply_con_info, @object
Main_Multiply_con_info:
.Lc47I:
	addq $3,%rbx
	jmp *(%rbp)
	.size Main_Multiply_con_info, .-Main_Multiply_con_info
.section .rodata.str,"aMS",@progbits,1
.align 1
.align 1
i47O_str:
	.string "main:Main.Less"
.section .text
.align 8
.align 8
	.long	i47O_str-(Main_Less_con_info)+0
	.long	0
	.quad	4294967296
	.long	3
	.long	3
.globl Main_Less_con_info
.type Main_Less_con_info, @object
Main_Less_con_info:
.Lc47N:
	addq $4,%rbx
	jmp *(%rbp)
	.size Main_Less_con_info, .-Main_Less_con_info
.section .note.GNU-stack,"",@progbits
.ident "GHC 9.0.2"


